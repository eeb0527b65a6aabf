openapi: 3.1.0
paths:
  /api/v1/terms/{term}/students/{student}:
    get:
      operationId: getPlacement
      tags: [Students]
      summary: Read a student's placement, with their position on each waiting list
      description: A student may read only their own.
      security: [{bearer: [admin]}, {bearer: [viewer]}, {bearer: [enrolment]}, {bearer: [student]}]
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/student"
      responses:
        "200": {description: The placement., content: {application/json: {schema: {$ref: "#/components/schemas/Placement"}}}}
    patch:
      operationId: patchStudent
      tags: [Students]
      summary: Enrol or change a student, as an event would
      security: [{bearer: [admin]}, {bearer: [enrolment]}]
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/student"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/force"
        - $ref: "#/components/parameters/revision"
        - $ref: "#/components/parameters/reason"
        - $ref: "#/components/parameters/ifMatch"
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/StudentPatch"}}}}
      responses:
        "200": {description: The placement after the change., content: {application/json: {schema: {$ref: "#/components/schemas/Placement"}}}}
        "409": {$ref: "#/components/responses/Conflict"}
    delete:
      operationId: eraseStudent
      tags: [Students]
      summary: Erase a student from every table
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/student"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/ifMatch"
      responses:
        "204": {description: The student is erased.}
  /api/v1/terms/{term}/students/{student}/revisions:
    delete:
      operationId: forgetRevisions
      tags: [Students]
      summary: Forget a student's revisions, after one that was far too high
      description: No value and no seat changes. The next event is applied whatever its revision is, so the enrolment system should then send the student's present state.
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/student"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/reason"
        - $ref: "#/components/parameters/ifMatch"
      responses:
        "200": {description: The student has no revision any more., content: {application/json: {schema: {$ref: "#/components/schemas/ForgottenRevisions"}}}}
  /api/v1/terms/{term}/students/{student}/history:
    get:
      operationId: getHistory
      tags: [Students]
      summary: Read every change to a student, with time, cause, actor and reason
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/student"
      responses:
        "200": {description: "The changes, oldest first.", content: {application/json: {schema: {$ref: "#/components/schemas/History"}}}}
  /api/v1/terms/{term}/students/{student}/options:
    get:
      operationId: getOptions
      tags: [Students]
      summary: See which groups of a module fit a student, and which moves would seat them
      description: A student may ask for themself while the window for changes is open, and gets no repairs.
      security: [{bearer: [admin]}, {bearer: [enrolment]}, {bearer: [student]}]
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/student"
        - {name: module, in: query, required: true, schema: {$ref: "#/components/schemas/Id"}}
      responses:
        "200": {description: The groups and the repairs., content: {application/json: {schema: {$ref: "#/components/schemas/Options"}}}}
        "409": {$ref: "#/components/responses/Conflict"}
  /api/v1/terms/{term}/students/{student}/wishes:
    put:
      operationId: setWishes
      tags: [Students]
      summary: Set a student's wishes and avoided times
      description: It moves no seat. A student may set their own while the window for wishes is open.
      security: [{bearer: [admin]}, {bearer: [enrolment]}, {bearer: [student]}]
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/student"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/reason"
        - $ref: "#/components/parameters/ifMatch"
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Preferences"}}}}
      responses:
        "200": {description: The placement., content: {application/json: {schema: {$ref: "#/components/schemas/Placement"}}}}
        "409": {$ref: "#/components/responses/Conflict"}
        "429": {$ref: "#/components/responses/TooManyWrites"}
  /api/v1/terms/{term}/students/{student}/requests/{module}:
    put:
      operationId: makeRequest
      tags: [Students]
      summary: Ask for other groups of a module
      description: >-
        The student keeps their seat until the request is granted. It is refused if they have no seat in the module, if the seat is
        pinned or frozen, or if none of the groups fits beside their other seats. A student may ask for themself while the window
        for changes is open.
      security: [{bearer: [admin]}, {bearer: [student]}]
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/student"
        - $ref: "#/components/parameters/module"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/reason"
        - $ref: "#/components/parameters/ifMatch"
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/GroupRequest"}}}}
      responses:
        "200": {description: "The placement, with the open request or with the new group.", content: {application/json: {schema: {$ref: "#/components/schemas/Placement"}}}}
        "409": {$ref: "#/components/responses/Conflict"}
        "429": {$ref: "#/components/responses/TooManyWrites"}
    delete:
      operationId: withdrawRequest
      tags: [Students]
      summary: Withdraw a request
      description: It is no error if none is open. A student may withdraw their own while the window for changes is open.
      security: [{bearer: [admin]}, {bearer: [student]}]
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/student"
        - $ref: "#/components/parameters/module"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/reason"
        - $ref: "#/components/parameters/ifMatch"
      responses:
        "200": {description: The placement., content: {application/json: {schema: {$ref: "#/components/schemas/Placement"}}}}
        "409": {$ref: "#/components/responses/Conflict"}
        "429": {$ref: "#/components/responses/TooManyWrites"}
  /api/v1/terms/{term}/moves:
    post:
      operationId: moveStudents
      tags: [Students]
      summary: Move, swap or pin students
      description: >-
        The moves are applied whole or not at all, and only the end state is judged. While the window for changes is open, a student
        may move their own seats into free ones, without pin or overbooking and without raising the imbalance. The answer then
        lists only their own changes.
      security: [{bearer: [admin]}, {bearer: [student]}]
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/reason"
        - $ref: "#/components/parameters/ifMatch"
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/MoveRequest"}}}}
      responses:
        "200": {description: "The seats that changed, those given to waiting students included.", content: {application/json: {schema: {$ref: "#/components/schemas/MoveResult"}}}}
        "409": {$ref: "#/components/responses/Conflict"}
        "429": {$ref: "#/components/responses/TooManyWrites"}
components:
  responses:
    TooManyWrites:
      description: A student has sent more writes in a minute than the limit allows. Nothing is stored.
      headers:
        Retry-After: {description: The seconds until the next write is accepted., schema: {type: integer}}
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
  schemas:
    Cause: {type: string, x-extensible-enum: [ENROLMENT, WAITLIST, SOLVE, MANUAL, TIMETABLE, MAKE_ROOM, REQUEST]}
    Placement:
      type: object
      required: [term, student, version, revision, cause, status, groups, pinned, overbooked, unplaced, ignored, exact, timetable]
      properties:
        suggestions: {description: "Only in the answer to a PATCH: a sentence for each name in it that the timetable has only in another letter case.", type: array, items: {type: string}}
        term: {type: string}
        student: {type: string}
        version: {description: The term's version at the student's last change., type: integer, format: int64}
        revision: {description: The highest that an event has brought; 0 if there has been none., type: integer, format: int64}
        cause: {$ref: "#/components/schemas/Cause"}
        status: {type: string, enum: [PLACED, PARTIAL, WAITING, WITHDRAWN]}
        groups: {description: "The group's number, by module.", type: object, additionalProperties: {type: integer}}
        pinned: {type: array, items: {type: string}}
        overbooked: {type: array, items: {type: string}}
        unplaced: {type: array, items: {$ref: "#/components/schemas/Unplaced"}}
        ignored: {type: array, items: {type: string}}
        overlapping: {description: A smallest set of modules that the student must miss in order to attend all the others., type: array, items: {type: string}}
        requests: {type: array, items: {$ref: "#/components/schemas/OpenRequest"}}
        exact: {description: "False if the search ran out of steps, so that a better answer may exist.", type: boolean}
        timetable: {type: array, items: {$ref: "#/components/schemas/Lesson"}}
    Lesson:
      description: One meeting of one of the student's groups.
      type: object
      required: [module, group, day, start, end, weeks]
      properties:
        module: {type: string}
        group: {type: integer}
        day: {$ref: "#/components/schemas/Day"}
        start: {type: string}
        end: {type: string}
        weeks: {type: array, items: {type: integer}}
        dates: {description: The dates of a meeting that is held on dates., type: array, items: {type: string, format: date}}
        room: {type: string}
        site: {type: string}
        teacher: {type: string}
    Preferences:
      description: A field stays as it is if it is absent, and null clears it.
      type: object
      additionalProperties: false
      properties:
        wishes: {type: [array, "null"], maxItems: 1000, items: {$ref: "#/components/schemas/Wish"}}
        avoids: {type: [array, "null"], maxItems: 1000, items: {$ref: "#/components/schemas/UnavailableTime"}}
    GroupRequest:
      type: object
      required: [groups]
      additionalProperties: false
      properties:
        groups:
          description: The groups' numbers, best first. The student's own group and those after it are left out.
          type: array
          minItems: 1
          maxItems: 1000
          items: {type: integer, minimum: 1}
    History:
      type: object
      required: [history]
      properties:
        history: {type: array, items: {$ref: "#/components/schemas/HistoryEntry"}}
    HistoryEntry:
      type: object
      required: [student, version, time, cause, actor, reason, revision, added, dropped, fields, changes, groups, pinned]
      properties:
        student: {type: string}
        version: {type: integer, format: int64}
        time: {type: string, format: date-time}
        cause: {$ref: "#/components/schemas/Cause"}
        actor: {type: string}
        reason: {type: [string, "null"]}
        revision: {type: integer, format: int64}
        added: {type: array, items: {type: string}}
        dropped: {type: array, items: {type: string}}
        fields: {description: The names of the student's fields that changed., type: array, items: {type: string}}
        changes: {type: array, items: {$ref: "#/components/schemas/SeatChange"}}
        groups: {description: The student's groups afterwards., type: object, additionalProperties: {type: integer}}
        pinned: {type: array, items: {type: string}}
        requests: {description: What happened to the student's requests. It is absent if nothing did., type: array, items: {$ref: "#/components/schemas/RequestChange"}}
        details: {description: "Pins, extra chairs, and new times, rooms and teachers of groups that the student stays in. It is absent if there are none.", type: array, items: {$ref: "#/components/schemas/SeatDetail"}}
        forgottenRevision: {description: "The student's highest revision, in the entry in which their revisions were forgotten.", type: integer, format: int64}
        outdated: {description: "True for an event that differs from what stands and was skipped, wholly or in part. `revision` is then the event's. It is absent otherwise.", type: boolean}
        standingRevision: {description: The revision for which the outdated event was skipped., type: integer, format: int64}
        skipped: {$ref: "#/components/schemas/SkippedParts"}
    ForgottenRevisions:
      type: object
      required: [forgottenRevision, placement]
      properties:
        forgottenRevision: {description: "The student's highest revision before, or 0 if they had none.", type: integer, format: int64}
        placement: {$ref: "#/components/schemas/Placement"}
    SkippedParts:
      description: The modules that an outdated event would have added and dropped, and the names of the fields that it would have changed.
      type: object
      required: [add, drop, fields]
      properties:
        add: {type: array, items: {type: string}}
        drop: {type: array, items: {type: string}}
        fields: {type: array, items: {type: string}}
    SeatDetail:
      type: object
      required: [kind, module, group]
      properties:
        kind: {type: string, x-extensible-enum: [PINNED, UNPINNED, OVERBOOKED, NOT_OVERBOOKED, TIME, ROOM, TEACHER]}
        module: {type: string}
        group: {type: integer}
        from: {description: "The group's meetings before a change of time, room or teacher.", type: array, items: {$ref: "#/components/schemas/PastMeeting"}}
        to: {description: Its meetings afterwards., type: array, items: {$ref: "#/components/schemas/PastMeeting"}}
    PastMeeting:
      type: object
      required: [day, start, end, weeks]
      properties:
        day: {type: string}
        start: {type: string}
        end: {type: string}
        weeks: {type: array, items: {type: integer}}
        dates: {type: array, items: {type: string, format: date}}
        site: {type: string}
        room: {type: string}
        teacher: {type: string}
    RequestChange:
      type: object
      required: [kind, module, groups]
      properties:
        kind: {type: string, x-extensible-enum: [MADE, WITHDRAWN, GRANTED, ENDED]}
        module: {type: string}
        groups: {type: array, items: {type: integer}}
    SeatChange:
      type: object
      required: [module, from, to]
      properties:
        module: {type: string}
        from: {type: [integer, "null"]}
        to: {type: [integer, "null"]}
        times: {description: When a retimed group now meets., type: string}
    Options:
      type: object
      required: [groups, repairs]
      properties:
        groups: {type: array, items: {$ref: "#/components/schemas/GroupOption"}}
        repairs: {type: array, items: {$ref: "#/components/schemas/Repair"}}
    GroupOption:
      type: object
      required: [group, fits]
      properties:
        group: {type: integer}
        fits: {type: boolean}
        reason: {$ref: "#/components/schemas/Reason"}
        message: {type: string}
        requestable: {description: For a student. Whether a request for this group would be accepted., type: boolean}
        ways:
          description: For a student. Each list of their own moves that would take them there now, with any linked lecture or exercise.
          type: array
          items: {$ref: "#/components/schemas/Repair"}
    Repair:
      description: A shortest list of moves that would seat the student, ready for moveStudents.
      type: object
      required: [moves]
      properties:
        moves: {type: array, items: {$ref: "#/components/schemas/Move"}}
    Move:
      type: object
      required: [student, module, group]
      properties:
        student: {$ref: "#/components/schemas/Id"}
        module: {$ref: "#/components/schemas/Id"}
        group: {type: integer, minimum: 1}
        pin: {description: An admin's move pins the seat unless this is false. A student's move never does., type: boolean}
        overbook: {description: "If true, a full group gets an extra seat.", type: boolean}
    MoveRequest:
      type: object
      required: [moves]
      additionalProperties: false
      properties:
        moves: {type: array, minItems: 1, items: {$ref: "#/components/schemas/Move"}}
        reason: {description: A note for the students' histories. It overrides the parameter., type: string, maxLength: 2000}
    MoveResult:
      type: object
      required: [version, changes]
      properties:
        version: {type: integer, format: int64}
        changes: {type: array, items: {$ref: "#/components/schemas/Change"}}
