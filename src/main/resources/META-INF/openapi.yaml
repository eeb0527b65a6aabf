# What all routes share. OpenApiDocument adds the files in the folder openapi, and the problems that any route may answer.
#
# Two rules keep a generated client from sending what its caller never set:
# - Nothing has a default. A description says what absence means.
# - A list in a request is nullable and written in place. A Java client starts any other list as empty, and sends it.
#   Where the service needs the list, "not" takes the null back.
#
# A set of values that later releases may add to is an x-extensible-enum, since a client fails on a new value of an enum.
openapi: 3.1.0
info:
  title: Student sectioning
  version: "1"
  description: >-
    Places students in the groups of a fixed timetable, and late students without moving anyone else.
    Errors are RFC 9457 problem details. Later releases may add fields to any answer.
    The header Ignored-Parameters of an answer names the query parameters that its route does not know.
servers:
  - url: /
security: [{bearer: [admin]}]
tags:
  - {name: Terms, description: Terms and their modules}
  - {name: Students, description: "Single students, and an admin's moves"}
  - {name: Solves, description: Full solves and their drafts}
  - {name: Files, description: "Tables in; rosters and calendars out"}
  - {name: Rejected records, description: Records from the enrolment system that could not be used}
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer, description: The admin token or an OIDC token.}
  parameters:
    term: {name: term, in: path, required: true, schema: {type: string, pattern: "^[A-Za-z0-9._-]{1,64}$"}}
    module: {name: module, in: path, required: true, schema: {$ref: "#/components/schemas/Id"}}
    group: {name: group, in: path, required: true, schema: {type: integer, minimum: 1}}
    student: {name: student, in: path, required: true, schema: {$ref: "#/components/schemas/Id"}}
    solve: {name: solve, in: path, required: true, schema: {$ref: "#/components/schemas/Id"}}
    dryRun:
      name: dryRun
      in: query
      description: If true, answers as the write would, and stores and emits nothing.
      schema: {type: boolean}
    force:
      name: force
      in: query
      description: The confirm token of a 409 accepts the changes that it showed, and "true" accepts whatever changes.
      schema: {type: string}
    mode:
      name: mode
      in: query
      description: An upload replaces what earlier uploads said, unless this is merge, which only adds and updates.
      schema: {type: string, enum: [replace, merge]}
    revision:
      name: revision
      in: query
      description: The revision of this change, as in an event. It overrides what lower revisions have set.
      schema: {type: integer, format: int64, minimum: 1}
    reason:
      name: reason
      in: query
      description: A note for the histories of the students concerned.
      schema: {type: string, maxLength: 128}
    ifMatch:
      name: If-Match
      in: header
      description: The timetable's ETag. The answer is 412 if the timetable has changed since.
      schema: {type: string}
  headers:
    ETag:
      description: The timetable's tag, for If-Match. It does not change with enrolments.
      required: true
      schema: {type: string}
    Location:
      description: The path of what was created.
      required: true
      schema: {type: string}
    RetryAfter:
      description: The seconds to wait before trying again.
      required: true
      schema: {type: integer}
  responses:
    BadInput:
      description: Bad input, or input past a limit. errors lists the faults, and nothing is stored.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Unauthorized:
      description: The token is missing or not valid.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Forbidden:
      description: The caller's role does not allow this.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    NotFound:
      description: There is no such term, module, group, student or solve.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Conflict:
      description: A rule refuses, and nothing is stored. If only consent is missing, the problem has changes and confirm.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    PreconditionFailed:
      description: The timetable has changed since the ETag in If-Match was read. Nothing is stored.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    TooLarge:
      description: The body, or the term that it would make, is past a limit, such as that on a term's enrolments. Nothing is stored.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Unavailable:
      description: >-
        The term is too busy, the instance has no memory for the request just now, or the database is away.
        In the last case a write may have been stored, so read before you repeat one.
      headers: {Retry-After: {$ref: "#/components/headers/RetryAfter"}}
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Failure:
      description: Any other failure.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
  schemas:
    Id:
      description: 1 to 128 characters without control characters. It is trimmed and put in NFC; a JSON number is read as its text.
      type: string
    Problem:
      description: RFC 9457 problem details.
      type: object
      required: [type, title, status, detail]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        errors: {description: "400 and 413: the first 100 faults.", type: array, items: {$ref: "#/components/schemas/Fault"}}
        rule: {description: "409: the rule that refuses.", type: string}
        students: {description: "409: the students concerned.", type: array, items: {type: string}}
        modules: {description: "409: the modules concerned.", type: array, items: {type: string}}
        breaches: {type: array, items: {$ref: "#/components/schemas/Breach"}}
        changes: {description: What the write would change., type: array, items: {$ref: "#/components/schemas/Change"}}
        confirm: {description: "As the parameter force, it accepts exactly these changes.", type: string}
    Fault:
      type: object
      required: [detail]
      properties:
        detail: {type: string}
        pointer: {description: A JSON pointer into the body., type: string}
        row: {description: "The row of a table, counted from 1.", type: integer}
        column: {description: The table's own header., type: string}
    Breach:
      type: object
      required: [rule, students, modules, message]
      properties:
        rule: {type: string}
        students: {type: array, items: {type: string}}
        modules: {type: array, items: {type: string}}
        message: {type: string}
    Change:
      description: A change to a seat, or a student or module that goes.
      type: object
      required: [kind, from, to]
      properties:
        kind: {type: string, x-extensible-enum: [SEATED, MOVED, UNSEATED, RETIMED, STUDENT_REMOVED, MODULE_REMOVED]}
        student: {type: string}
        module: {type: string}
        from: {description: A group's number., type: [integer, "null"]}
        to: {description: A group's number., type: [integer, "null"]}
        times: {description: When a retimed group now meets., type: string}
