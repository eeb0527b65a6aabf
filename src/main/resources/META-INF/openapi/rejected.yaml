openapi: 3.1.0
paths:
  /api/v1/rejected:
    get:
      operationId: listRejected
      tags: [Rejected records]
      summary: List rejected records, newest first
      parameters:
        - {name: before, in: query, description: Only records with a lower id., schema: {type: integer, format: int64, minimum: 1}}
        - {name: limit, in: query, description: 100 if absent., schema: {type: integer, minimum: 1, maximum: 200}}
        - {name: term, in: query, description: Only records that name this term., schema: {type: string}}
        - {name: student, in: query, description: Only records that name this student., schema: {type: string}}
        - {name: reason, in: query, description: Only records with this reason., schema: {type: string, x-extensible-enum: [MALFORMED, INVALID, UNKNOWN_TERM, REVISION_CONFLICT, TOO_LARGE]}}
      responses:
        "200": {description: One page., content: {application/json: {schema: {$ref: "#/components/schemas/RejectedPage"}}}}
  /api/v1/rejected/retry:
    post:
      operationId: retryRejected
      tags: [Rejected records]
      summary: Try all rejected records again
      parameters:
        - $ref: "#/components/parameters/dryRun"
      responses:
        "200": {description: The records that were accepted have left the list., content: {application/json: {schema: {$ref: "#/components/schemas/RetryResult"}}}}
  /api/v1/rejected/{record}/retry:
    post:
      operationId: retryRejectedRecord
      tags: [Rejected records]
      summary: Try one rejected record again
      parameters:
        - $ref: "#/components/parameters/record"
        - $ref: "#/components/parameters/dryRun"
      responses:
        "200": {description: "A record that was accepted has left the list, and one that was not has its new reason.", content: {application/json: {schema: {$ref: "#/components/schemas/RetryResult"}}}}
  /api/v1/rejected/{record}:
    delete:
      operationId: dismissRejectedRecord
      tags: [Rejected records]
      summary: Dismiss one rejected record without applying it
      parameters:
        - $ref: "#/components/parameters/record"
        - $ref: "#/components/parameters/dryRun"
      responses:
        "204": {description: The record has left the list.}
components:
  parameters:
    record: {name: record, in: path, required: true, description: The id of a rejected record., schema: {type: integer, format: int64, minimum: 1}}
  schemas:
    RejectedPage:
      type: object
      required: [rejected, total]
      properties:
        rejected: {type: array, items: {$ref: "#/components/schemas/RejectedRecord"}}
        total: {description: How many records pass the filters., type: integer, format: int64}
        next: {description: "The path of the following page, if there is one.", type: string}
    RejectedRecord:
      type: object
      required: [id, time, reason, message, bytes]
      properties:
        id: {type: integer, format: int64}
        time: {type: string, format: date-time}
        reason: {type: string, x-extensible-enum: [MALFORMED, INVALID, UNKNOWN_TERM, REVISION_CONFLICT, TOO_LARGE]}
        message: {type: string}
        term: {type: string}
        student: {type: string}
        key: {description: "The first 16 KiB, read as UTF-8.", type: string}
        value: {description: "The first 16 KiB, read as UTF-8.", type: string}
        bytes: {description: The whole length of the value., type: integer}
    RetryResult:
      type: object
      required: [retried, accepted, rejected, repeated, outdated]
      properties:
        retried: {type: integer}
        accepted: {type: integer}
        rejected: {type: integer}
        repeated: {description: Those of the accepted records that said nothing new., type: integer}
        outdated: {description: Those of the accepted records that changed nothing because a higher revision stands., type: integer}
        mails: {description: "In a dry run, about how many students would get a mail. It is absent if none would.", type: integer}
