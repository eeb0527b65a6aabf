openapi: 3.1.0
paths:
  /api/v1/terms/{term}/timetable:
    put:
      operationId: uploadTimetable
      tags: [Files]
      summary: Upload the timetable, a row for each meeting
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/force"
        - $ref: "#/components/parameters/mode"
        - $ref: "#/components/parameters/reason"
        - $ref: "#/components/parameters/ifMatch"
        - $ref: "#/components/parameters/columns"
        - $ref: "#/components/parameters/sheet"
        - $ref: "#/components/parameters/headerRow"
        - $ref: "#/components/parameters/forget"
        - $ref: "#/components/parameters/blanks"
        - $ref: "#/components/parameters/parity"
        - $ref: "#/components/parameters/dates"
        - $ref: "#/components/parameters/durations"
        - $ref: "#/components/parameters/rows"
      requestBody: {$ref: "#/components/requestBodies/Table"}
      responses:
        "200": {$ref: "#/components/responses/TableRead"}
        "201": {$ref: "#/components/responses/TermCreatedFromTable"}
        "409": {$ref: "#/components/responses/Conflict"}
  /api/v1/terms/{term}/enrolments:
    put:
      operationId: uploadEnrolments
      tags: [Files]
      summary: Upload the students and their enrolments
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/force"
        - $ref: "#/components/parameters/mode"
        - $ref: "#/components/parameters/revision"
        - $ref: "#/components/parameters/reason"
        - $ref: "#/components/parameters/ifMatch"
        - $ref: "#/components/parameters/columns"
        - $ref: "#/components/parameters/sheet"
        - $ref: "#/components/parameters/headerRow"
        - $ref: "#/components/parameters/forget"
        - $ref: "#/components/parameters/blanks"
        - $ref: "#/components/parameters/parity"
        - $ref: "#/components/parameters/dates"
      requestBody: {$ref: "#/components/requestBodies/Table"}
      responses:
        "200": {$ref: "#/components/responses/TableRead"}
        "201": {$ref: "#/components/responses/TermCreatedFromTable"}
        "409": {$ref: "#/components/responses/Conflict"}
  /api/v1/terms/{term}/cohorts:
    put:
      operationId: uploadCohorts
      tags: [Files]
      summary: Upload the cohorts, a row for each unavailable time
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/force"
        - $ref: "#/components/parameters/mode"
        - $ref: "#/components/parameters/reason"
        - $ref: "#/components/parameters/ifMatch"
        - $ref: "#/components/parameters/columns"
        - $ref: "#/components/parameters/sheet"
        - $ref: "#/components/parameters/headerRow"
        - $ref: "#/components/parameters/forget"
        - $ref: "#/components/parameters/blanks"
        - $ref: "#/components/parameters/parity"
        - $ref: "#/components/parameters/dates"
        - $ref: "#/components/parameters/durations"
      requestBody: {$ref: "#/components/requestBodies/Table"}
      responses:
        "200": {$ref: "#/components/responses/TableRead"}
        "201": {$ref: "#/components/responses/TermCreatedFromTable"}
        "409": {$ref: "#/components/responses/Conflict"}
  /api/v1/terms/{term}/travel:
    put:
      operationId: uploadTravel
      tags: [Files]
      summary: Upload the travel times between sites, as pairs or as a matrix
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/force"
        - $ref: "#/components/parameters/mode"
        - $ref: "#/components/parameters/reason"
        - $ref: "#/components/parameters/ifMatch"
        - $ref: "#/components/parameters/columns"
        - $ref: "#/components/parameters/sheet"
        - $ref: "#/components/parameters/headerRow"
        - $ref: "#/components/parameters/forget"
      requestBody: {$ref: "#/components/requestBodies/Table"}
      responses:
        "200": {$ref: "#/components/responses/TableRead"}
        "409": {$ref: "#/components/responses/Conflict"}
  /api/v1/terms/{term}/wishes:
    put:
      operationId: uploadWishes
      tags: [Files]
      summary: Upload wishes, which replace those of the students and modules that the file names
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/force"
        - $ref: "#/components/parameters/mode"
        - $ref: "#/components/parameters/reason"
        - $ref: "#/components/parameters/ifMatch"
        - $ref: "#/components/parameters/columns"
        - $ref: "#/components/parameters/sheet"
        - $ref: "#/components/parameters/headerRow"
        - $ref: "#/components/parameters/forget"
        - $ref: "#/components/parameters/revision"
        - $ref: "#/components/parameters/blanks"
      requestBody: {$ref: "#/components/requestBodies/Table"}
      responses:
        "200": {$ref: "#/components/responses/TableRead"}
        "409": {$ref: "#/components/responses/Conflict"}
  /api/v1/terms/{term}/assignment.csv:
    get:
      operationId: downloadAssignmentCsv
      tags: [Files]
      summary: Download a row for each enrolment, or the roster of a module or a group
      description: Its headers and values are English in every term.
      security: [{bearer: [admin]}, {bearer: [viewer]}, {bearer: [teacher]}]
      parameters:
        - $ref: "#/components/parameters/term"
        - {name: module, in: query, schema: {$ref: "#/components/schemas/Id"}}
        - {name: group, in: query, description: It needs a module., schema: {type: integer, minimum: 1}}
        - name: delimiter
          in: query
          description: comma, semicolon or tab, or the character itself. A comma if absent.
          schema: {type: string}
        - $ref: "#/components/parameters/onlyTeacher"
      responses:
        "200": {$ref: "#/components/responses/CsvFile"}
  /api/v1/terms/{term}/assignment.xlsx:
    get:
      operationId: downloadAssignmentWorkbook
      tags: [Files]
      summary: Download an overview, a roster for each module and summaries by cohort and teacher, ready to print
      description: It is in the term's language.
      security: [{bearer: [admin]}, {bearer: [viewer]}, {bearer: [teacher]}]
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/onlyTeacher"
      responses:
        "200":
          description: A workbook.
          headers: {Content-Disposition: {$ref: "#/components/headers/ContentDisposition"}}
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
  /api/v1/terms/{term}/moodle.csv:
    get:
      operationId: downloadMoodleCsv
      tags: [Files]
      summary: Download the groups for Moodle's Upload users
      security: [{bearer: [admin]}, {bearer: [viewer]}]
      parameters:
        - $ref: "#/components/parameters/term"
      responses:
        "200": {$ref: "#/components/responses/CsvFile"}
  /api/v1/terms/{term}/students/{student}/calendar.ics:
    get:
      operationId: downloadStudentCalendar
      tags: [Files]
      summary: Download a student's calendar
      description: The term's calendar needs a firstMonday. A student may read only their own.
      security: [{bearer: [admin]}, {bearer: [viewer]}, {bearer: [enrolment]}, {bearer: [student]}]
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/student"
      responses:
        "200": {$ref: "#/components/responses/CalendarFile"}
        "409": {$ref: "#/components/responses/Conflict"}
  /api/v1/terms/{term}/modules/{module}/groups/{group}/calendar.ics:
    get:
      operationId: downloadGroupCalendar
      tags: [Files]
      summary: Download a group's calendar
      description: The term's calendar needs a firstMonday. A teacher may read only those of their own groups.
      security: [{bearer: [admin]}, {bearer: [viewer]}, {bearer: [teacher]}]
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/module"
        - $ref: "#/components/parameters/group"
      responses:
        "200": {$ref: "#/components/responses/CalendarFile"}
        "409": {$ref: "#/components/responses/Conflict"}
  /api/v1/terms/{term}/teachers/{teacher}/calendar.ics:
    get:
      operationId: downloadTeacherCalendar
      tags: [Files]
      summary: Download the calendar of the meetings that a teacher takes
      description: The term's calendar needs a firstMonday. A teacher may read only their own.
      security: [{bearer: [admin]}, {bearer: [viewer]}, {bearer: [teacher]}]
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/teacher"
      responses:
        "200": {$ref: "#/components/responses/CalendarFile"}
        "409": {$ref: "#/components/responses/Conflict"}
components:
  parameters:
    teacher:
      name: teacher
      in: path
      required: true
      description: The name as it stands in the timetable.
      schema: {type: string}
    onlyTeacher:
      name: teacher
      in: query
      description: Only this teacher's groups, without anybody who waits. A caller with the role teacher always gets their own.
      schema: {type: string}
    columns:
      name: columns
      in: query
      description: >-
        Each entry is a parameter of its own, such as column.student=Nr. It names a column by its header or its letter,
        and "-" leaves the column unused. only.Term=27/FA reads only the rows with that cell, and skip.Status=Cancelled
        leaves such rows out; "|" separates several values. The choices of an import are the defaults for the next file
        with the same headers, in any term. An empty value cancels one of them.
      style: form
      explode: true
      schema: {type: object, additionalProperties: true}
      example: {column.student: Nr}
    sheet:
      name: sheet
      in: query
      description: The name or number of a sheet, where several have the needed columns.
      schema: {type: string}
    headerRow:
      name: headerRow
      in: query
      description: The number of the row that holds the headers. It is searched for if absent.
      schema: {type: integer, minimum: 1}
    forget:
      name: forget
      in: query
      description: Reads the file without remembered choices. Unless it is a dry run, this import's choices replace them.
      schema: {type: boolean}
    dates:
      name: dates
      in: query
      description: The order of day and month in dates such as 03/04/2027.
      schema: {type: string, enum: [dmy, mdy]}
    blanks:
      name: blanks
      in: query
      description: An empty student, module, cohort or day stands for the one above.
      schema: {type: string, enum: [above]}
    parity:
      name: parity
      in: query
      description: Whether odd and even count teaching weeks or ISO weeks of the year.
      schema: {type: string, enum: [teaching, calendar]}
    durations:
      name: durations
      in: query
      description: The unit of durations that have none.
      schema: {type: string, enum: [minutes, hours, days]}
    rows:
      name: rows
      in: query
      description: What a module's rows are where no column names their slot.
      schema: {type: string, enum: [alternatives, meetings]}
  requestBodies:
    Table:
      description: A CSV file or an xlsx workbook. The format is told from the bytes, whatever the Content-Type.
      required: true
      content:
        application/octet-stream: {schema: {type: string, format: binary}}
        text/csv: {schema: {type: string, format: binary}}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
  headers:
    ContentDisposition:
      description: An attachment, with the file's name.
      required: true
      schema: {type: string}
  responses:
    TableRead:
      description: The term was changed.
      headers: {ETag: {$ref: "#/components/headers/ETag"}}
      content: {application/json: {schema: {$ref: "#/components/schemas/TableResult"}}}
    TermCreatedFromTable:
      description: The term was created.
      headers: {ETag: {$ref: "#/components/headers/ETag"}, Location: {$ref: "#/components/headers/Location"}}
      content: {application/json: {schema: {$ref: "#/components/schemas/TableResult"}}}
    CsvFile:
      description: A CSV file in UTF-8.
      headers: {Content-Disposition: {$ref: "#/components/headers/ContentDisposition"}}
      content: {text/csv: {schema: {type: string, format: binary}}}
    CalendarFile:
      description: An iCalendar file with an event for each date.
      headers: {Content-Disposition: {$ref: "#/components/headers/ContentDisposition"}}
      content: {text/calendar: {schema: {type: string, format: binary}}}
  schemas:
    TableResult:
      allOf:
        - $ref: "#/components/schemas/UploadResult"
        - type: object
          required: [format, headerRow, rows, columns, ignoredColumns, notes]
          properties:
            format: {description: How the file was saved., type: string}
            sheet: {type: string}
            headerRow: {type: integer}
            rows: {description: The number of rows that were read., type: integer}
            columns: {description: Which header was taken for which column., type: object, additionalProperties: {type: string}}
            ignoredColumns: {description: The headers whose cells are not stored., type: array, items: {type: string}}
            remembered:
              description: The parameters that were taken from the last import of a file with the same headers.
              type: object
              additionalProperties: {type: string}
            notes: {description: "Rows that were passed over, and readings worth a look.", type: array, items: {type: string}}
