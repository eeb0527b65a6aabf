openapi: 3.1.0
paths:
  /api/v1/terms/{term}/students/{student}/calendar-link:
    post:
      operationId: renewStudentCalendarLink
      summary: Make a secret address under which a calendar program subscribes to a student's calendar
      description: >-
        It ends the link before it, and the student's erasure and the term's deletion end it. A student may call it for themself.
        The address of a dry run opens nothing.
      tags: [Files]
      security: [{bearer: [admin]}, {bearer: [student]}]
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/student"
        - $ref: "#/components/parameters/dryRun"
      responses:
        "200": {description: The new link., content: {application/json: {schema: {$ref: "#/components/schemas/CalendarLink"}}}}
    delete:
      operationId: endStudentCalendarLink
      summary: End a student's calendar link
      tags: [Files]
      security: [{bearer: [admin]}, {bearer: [student]}]
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/student"
        - $ref: "#/components/parameters/dryRun"
      responses:
        "204": {description: The student has no link now.}
  /api/v1/terms/{term}/teachers/{teacher}/calendar-link:
    post:
      operationId: renewTeacherCalendarLink
      summary: Make a secret address under which a calendar program subscribes to a teacher's calendar
      description: >-
        It ends the link before it, and the term's deletion ends it. A teacher may call it for themself.
        The address of a dry run opens nothing.
      tags: [Files]
      security: [{bearer: [admin]}, {bearer: [teacher]}]
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/teacher"
        - $ref: "#/components/parameters/dryRun"
      responses:
        "200": {description: The new link., content: {application/json: {schema: {$ref: "#/components/schemas/CalendarLink"}}}}
    delete:
      operationId: endTeacherCalendarLink
      summary: End a teacher's calendar link
      tags: [Files]
      security: [{bearer: [admin]}, {bearer: [teacher]}]
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/teacher"
        - $ref: "#/components/parameters/dryRun"
      responses:
        "204": {description: The teacher has no link now.}
components:
  schemas:
    CalendarLink:
      type: object
      required: [url]
      properties:
        url:
          type: string
          description: >-
            Only its digest is stored, so it cannot be asked for again. A GET needs no token, and answers with
            text/calendar and an ETag, with 304 to an If-None-Match that still holds, and with 404 once the link has ended.
