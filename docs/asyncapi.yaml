asyncapi: 3.0.0
info:
  title: Student sectioning
  version: "1"
  description: Enrolments in, placements and rejected records out. The addresses are the default names of the topics.
defaultContentType: application/json
channels:
  enrolments:
    address: sectioning.enrolments
    messages:
      enrolment:
        description: Plain JSON, or the data of a CloudEvent in binary or structured mode. Any key, or none. At most 256 KiB.
        payload:
          $ref: schemas/enrolment.schema.json
  assignments:
    address: sectioning.assignments
    description: Compacted, and delivered at least once.
    messages:
      placement:
        description: A CloudEvent in binary mode. A record without a value is the tombstone of an erased student or a deleted term.
        bindings:
          kafka:
            key: {type: string, description: "term/student"}
        headers:
          type: object
          required: [ce_specversion, ce_id, ce_source, ce_type]
          properties:
            ce_specversion: {const: "1.0"}
            ce_id: {type: string, description: The same in a repeat.}
            ce_source: {type: string, pattern: "^/sectioning/terms/"}
            ce_type: {const: sectioning.placement.v1}
            content-type: {const: application/json}
            traceparent: {type: string, description: The trace of the event that caused it.}
        payload:
          $ref: schemas/placement.schema.json
  rejected:
    address: sectioning.rejected
    messages:
      rejected:
        description: A record that could not be used, with its own key and bytes. Only a field email is replaced, by emailRemoved.
        contentType: application/octet-stream
        headers:
          type: object
          required: [reason, message]
          properties:
            reason: {enum: [MALFORMED, INVALID, UNKNOWN_TERM, REVISION_CONFLICT, TOO_LARGE]}
            message: {type: string, minLength: 1}
            truncated: {const: "true", description: "Key and value were cut to 1,000,000 bytes, to make room for the headers."}
operations:
  receiveEnrolment:
    action: receive
    channel: {$ref: "#/channels/enrolments"}
  sendPlacement:
    action: send
    channel: {$ref: "#/channels/assignments"}
  sendRejected:
    action: send
    channel: {$ref: "#/channels/rejected"}
