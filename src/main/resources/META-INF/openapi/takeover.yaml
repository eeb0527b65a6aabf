openapi: 3.1.0
paths:
  /api/v1/terms/{term}/assignment:
    put:
      operationId: takeOverAssignment
      tags: [Terms]
      summary: Take groups that exist already over as the baseline
      description: >-
        The body is an assignment as GET gives it, a table with the columns student, module, and slot or group, or the term's own
        assignment.csv or assignment.xlsx. Seats that break a rule are named, and nothing is stored. Groups that the body does not name
        are opened, and enrolments without a seat in it are placed. A term that is published already answers 409.
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/force"
        - $ref: "#/components/parameters/reason"
        - $ref: "#/components/parameters/ifMatch"
        - $ref: "#/components/parameters/columns"
        - $ref: "#/components/parameters/sheet"
        - $ref: "#/components/parameters/headerRow"
        - $ref: "#/components/parameters/blanks"
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/GivenAssignment"}}
          application/octet-stream: {schema: {type: string, format: binary}}
          text/csv: {schema: {type: string, format: binary}}
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
      responses:
        "200": {description: The groups are published., content: {application/json: {schema: {$ref: "#/components/schemas/TakeoverResult"}}}}
        "409": {$ref: "#/components/responses/Conflict"}
  /api/v1/terms/{term}/copy:
    post:
      operationId: copyTerm
      tags: [Terms]
      summary: Create a term as a copy of this one
      description: The copy has notify off and no window for self-service. If-Match speaks of the term that is copied.
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/force"
        - $ref: "#/components/parameters/reason"
        - $ref: "#/components/parameters/ifMatch"
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/CopyOrder"}}}
      responses:
        "201":
          description: The copy was created.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/CopyResult"}}}
        "409": {$ref: "#/components/responses/Conflict"}
  /api/v1/terms/{term}/timetable.csv:
    get:
      operationId: downloadTimetableCsv
      tags: [Files]
      summary: Download the timetable, a row for each meeting. Uploading it changes nothing
      security: [{bearer: [admin]}, {bearer: [viewer]}]
      parameters:
        - $ref: "#/components/parameters/term"
        - name: delimiter
          in: query
          description: comma, semicolon or tab, or the character itself. A comma if absent.
          schema: {type: string}
      responses:
        "200":
          description: A CSV file in UTF-8, in the term's language.
          headers:
            Content-Disposition: {$ref: "#/components/headers/ContentDisposition"}
            ETag: {$ref: "#/components/headers/ETag"}
          content:
            text/csv: {schema: {type: string, format: binary}}
  /api/v1/terms/{term}/timetable.xlsx:
    get:
      operationId: downloadTimetableWorkbook
      tags: [Files]
      summary: Download the timetable as a workbook. Uploading it changes nothing
      security: [{bearer: [admin]}, {bearer: [viewer]}]
      parameters:
        - $ref: "#/components/parameters/term"
      responses:
        "200":
          description: A workbook, in the term's language.
          headers:
            Content-Disposition: {$ref: "#/components/headers/ContentDisposition"}
            ETag: {$ref: "#/components/headers/ETag"}
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
components:
  schemas:
    GivenAssignment:
      type: object
      description: The other fields of an Assignment are accepted, and not read.
      properties:
        groups:
          description: Without it, the students' numbers must tell when each group meets.
          type: [array, "null"]
          items: {$ref: "#/components/schemas/GivenGroup"}
        students: {type: [array, "null"], items: {$ref: "#/components/schemas/GivenSeats"}}
    GivenGroup:
      type: object
      required: [module, group]
      properties:
        module: {$ref: "#/components/schemas/Id"}
        group: {type: integer, minimum: 1, maximum: 1000000}
        slot: {$ref: "#/components/schemas/Id"}
        subSlot: {type: integer, minimum: 1}
    GivenSeats:
      type: object
      required: [id]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        groups: {description: "The group's number, by module.", type: object, additionalProperties: {type: integer}}
        pinned: {type: [array, "null"], items: {type: string}}
        overbooked: {type: [array, "null"], items: {type: string}}
    TakeoverResult:
      type: object
      required: [version, taken, placed, unplaced, changes, ignoredColumns, notes]
      properties:
        version: {type: integer, format: int64}
        taken: {description: How many seats the body gave., type: integer}
        placed: {description: How many more the service gave., type: integer}
        unplaced: {type: integer, format: int64}
        changes: {type: array, items: {$ref: "#/components/schemas/Change"}}
        ignoredColumns: {type: array, items: {type: string}}
        notes: {type: array, items: {type: string}}
    CopyOrder:
      type: object
      required: [to]
      properties:
        to: {description: The id of the new term., type: string, pattern: "^[A-Za-z0-9._-]{1,64}$"}
        name: {description: Its name. That of the source if absent., type: string}
        students: {description: "Whether the students come too, with their groups. False if absent.", type: boolean}
    CopyResult:
      type: object
      required: [id, version, published, students]
      properties:
        id: {type: string}
        version: {type: integer, format: int64}
        published: {type: boolean}
        students: {type: integer}
