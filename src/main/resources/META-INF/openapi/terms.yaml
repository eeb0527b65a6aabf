openapi: 3.1.0
paths:
  /api/v1/terms:
    get:
      operationId: listTerms
      tags: [Terms]
      summary: List the terms
      security: [{bearer: [admin]}, {bearer: [viewer]}]
      responses:
        "200": {description: Every term., content: {application/json: {schema: {$ref: "#/components/schemas/TermList"}}}}
  /api/v1/terms/{term}:
    get:
      operationId: getTerm
      tags: [Terms]
      summary: Read a term as it now stands, late students included
      description: Putting the answer back changes nothing. A viewer gets it without unavailable times.
      security: [{bearer: [admin]}, {bearer: [viewer]}]
      parameters:
        - $ref: "#/components/parameters/term"
      responses:
        "200":
          description: The term.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Term"}}}
    put:
      operationId: putTerm
      tags: [Terms]
      summary: Create or replace a term
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/force"
        - $ref: "#/components/parameters/mode"
        - $ref: "#/components/parameters/revision"
        - $ref: "#/components/parameters/reason"
        - $ref: "#/components/parameters/ifMatch"
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Term"}}}}
      responses:
        "200": {$ref: "#/components/responses/TermChanged"}
        "201":
          description: The term was created.
          headers: {ETag: {$ref: "#/components/headers/ETag"}, Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/UploadResult"}}}
        "409": {$ref: "#/components/responses/Conflict"}
    patch:
      operationId: patchTerm
      tags: [Terms]
      summary: Set a term's name, slack, ignoreUnknown, calendar or cohorts
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/force"
        - $ref: "#/components/parameters/reason"
        - $ref: "#/components/parameters/ifMatch"
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/TermPatch"}}}}
      responses:
        "200": {$ref: "#/components/responses/TermChanged"}
        "409": {$ref: "#/components/responses/Conflict"}
    delete:
      operationId: deleteTerm
      tags: [Terms]
      summary: Delete a term with its students, solves and history
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/force"
        - $ref: "#/components/parameters/ifMatch"
      responses:
        "204": {description: The term is gone.}
        "409": {$ref: "#/components/responses/Conflict"}
  /api/v1/terms/{term}/modules:
    get:
      operationId: listModules
      tags: [Terms]
      summary: List the modules, as putModule takes them
      security: [{bearer: [admin]}, {bearer: [viewer]}, {bearer: [enrolment]}]
      parameters:
        - $ref: "#/components/parameters/term"
      responses:
        "200":
          description: The modules.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/ModuleList"}}}
  /api/v1/terms/{term}/modules/{module}:
    get:
      operationId: getModule
      tags: [Terms]
      summary: Read a module, as putModule takes it
      security: [{bearer: [admin]}, {bearer: [viewer]}, {bearer: [enrolment]}]
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/module"
      responses:
        "200":
          description: The module.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Module"}}}
    put:
      operationId: putModule
      tags: [Terms]
      summary: Add, shrink, shift or freeze a module
      description: The body replaces the whole module.
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/module"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/force"
        - $ref: "#/components/parameters/reason"
        - $ref: "#/components/parameters/ifMatch"
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Module"}}}}
      responses:
        "200": {$ref: "#/components/responses/TermChanged"}
        "409": {$ref: "#/components/responses/Conflict"}
    delete:
      operationId: deleteModule
      tags: [Terms]
      summary: Delete a module
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/module"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/force"
        - $ref: "#/components/parameters/reason"
        - $ref: "#/components/parameters/ifMatch"
      responses:
        "200": {$ref: "#/components/responses/TermChanged"}
        "409": {$ref: "#/components/responses/Conflict"}
  /api/v1/terms/{term}/modules/{module}/groups/{group}:
    delete:
      operationId: deleteGroup
      tags: [Terms]
      summary: Cancel a group
      description: Lowers the module's groups, and takes the group's sub-slot out of subSlots.
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/module"
        - $ref: "#/components/parameters/group"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/force"
        - $ref: "#/components/parameters/reason"
        - $ref: "#/components/parameters/ifMatch"
      responses:
        "200": {$ref: "#/components/responses/TermChanged"}
        "409": {$ref: "#/components/responses/Conflict"}
  /api/v1/terms/{term}/check:
    get:
      operationId: checkTerm
      tags: [Terms]
      summary: Find impossible enrolments, without solving
      parameters:
        - $ref: "#/components/parameters/term"
      responses:
        "200": {description: What no solve can mend., content: {application/json: {schema: {$ref: "#/components/schemas/FindingList"}}}}
  /api/v1/terms/{term}/assignment:
    get:
      operationId: getAssignment
      tags: [Terms]
      summary: Read the published assignment
      security: [{bearer: [admin]}, {bearer: [viewer]}]
      parameters:
        - $ref: "#/components/parameters/term"
      responses:
        "200":
          description: The published assignment. It is compressed for a client that accepts gzip.
          headers: {ETag: {description: It changes with the term's version., required: true, schema: {type: string}}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Assignment"}}}
        "304": {description: The term has not changed since the ETag that was sent as If-None-Match.}
  /api/v1/terms/{term}/resend:
    post:
      operationId: resendPlacements
      tags: [Terms]
      summary: Send every placement to the topic again
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/ifMatch"
        - {name: above, in: query, description: The new version will be above this one., schema: {type: integer, format: int64, minimum: 1}}
      responses:
        "200": {description: The placements are on their way., content: {application/json: {schema: {$ref: "#/components/schemas/ResendResult"}}}}
components:
  responses:
    TermChanged:
      description: The term was changed.
      headers: {ETag: {$ref: "#/components/headers/ETag"}}
      content: {application/json: {schema: {$ref: "#/components/schemas/UploadResult"}}}
  schemas:
    TermList:
      type: object
      required: [terms]
      properties:
        terms: {type: array, items: {$ref: "#/components/schemas/TermSummary"}}
    TermSummary:
      type: object
      required: [id, version, published, students, unplaced]
      properties:
        id: {type: string}
        name: {type: string}
        version: {type: integer, format: int64}
        published: {description: Whether the term has a baseline., type: boolean}
        students: {type: integer}
        unplaced: {type: integer, format: int64}
    UploadResult:
      type: object
      required: [version, findings, changes, kept]
      properties:
        version: {type: integer, format: int64}
        findings: {description: "What no solve can mend, up to 1,000. checkTerm lists them all.", type: array, items: {$ref: "#/components/schemas/Finding"}}
        moreFindings: {description: The number of findings that were left out., type: integer}
        changes: {type: array, items: {$ref: "#/components/schemas/Change"}}
        kept: {type: array, items: {$ref: "#/components/schemas/Kept"}}
        unknownCourses: {$ref: "#/components/schemas/UnknownCourses"}
    Kept:
      description: A module or field that the upload skipped, because an event or a PATCH set it. For an erased student, field is "erased".
      type: object
      required: [student]
      properties:
        student: {type: string}
        module: {type: string}
        field: {type: string}
    UnknownCourses:
      description: The uploaded enrolments that name nothing in the timetable.
      type: object
      required: [enrolments, of, courses, message]
      properties:
        enrolments: {type: integer}
        of: {description: The number of enrolments in the upload., type: integer}
        courses: {description: "The largest first, at most 1,000.", type: array, items: {$ref: "#/components/schemas/UnknownCourse"}}
        message: {type: string}
    UnknownCourse:
      type: object
      required: [name, enrolments]
      properties:
        name: {type: string}
        enrolments: {type: integer}
        suggestion: {description: The name that the timetable has in another letter case., type: string}
    ModuleList:
      type: object
      required: [modules]
      properties:
        modules: {type: array, items: {$ref: "#/components/schemas/Module"}}
    FindingList:
      type: object
      required: [findings]
      properties:
        findings: {type: array, items: {$ref: "#/components/schemas/Finding"}}
    Finding:
      type: object
      required: [kind, message, modules]
      properties:
        kind: {type: string, x-extensible-enum: [CLASH, UNAVAILABLE, UNKNOWN_MODULE, CAPACITY, TEAM, DOUBLE_BOOKING, UNDERSIZED, UNKNOWN_SITE]}
        message: {type: string}
        student: {type: string}
        modules: {type: array, items: {type: string}}
    ResendResult:
      type: object
      required: [version]
      properties:
        version: {description: The version that the placements now have., type: integer, format: int64}
