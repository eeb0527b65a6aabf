# The bodies that the service reads with its own readers. Routes and answers are scanned from the code.
openapi: 3.1.0
components:
  requestBodies:
    Table:
      description: A CSV file or an xlsx workbook. The format is told from the bytes.
      required: true
      content:
        text/csv: {}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
  schemas:
    Id:
      description: 1 to 128 characters without control characters. It is trimmed and put in NFC; a number is read as its text.
      type: [string, number]
    Ids:
      type: array
      maxItems: 200
      items: {$ref: "#/components/schemas/Id"}
    Time:
      description: A meeting. As an unavailable time it may leave out start and end.
      type: object
      required: [day]
      additionalProperties: false
      properties:
        day: {type: string, examples: [MON]}
        start: {type: string, examples: ["08:00"]}
        end: {type: string, examples: ["10:00"]}
        weeks: {type: array, items: {type: integer, minimum: 1, maximum: 52}}
    SlotBody:
      type: object
      required: [id, meetings]
      additionalProperties: false
      properties:
        id: {$ref: "#/components/schemas/Id"}
        meetings: {type: array, maxItems: 100, items: {$ref: "#/components/schemas/Time"}}
        maxGroups: {type: integer, minimum: 0}
        subSlots: {type: array, items: {type: integer, minimum: 1, maximum: 4}}
        capacity: {type: integer, minimum: 0}
        requires:
          type: object
          required: [module, slot]
          properties:
            module: {$ref: "#/components/schemas/Id"}
            slot: {$ref: "#/components/schemas/Id"}
        reservedFor: {type: array, items: {$ref: "#/components/schemas/Id"}}
        room: {type: string}
        teacher: {type: string}
    ModuleBody:
      type: object
      required: [slots]
      additionalProperties: false
      properties:
        id: {$ref: "#/components/schemas/Id"}
        course: {$ref: "#/components/schemas/Id"}
        title: {type: string}
        frequency: {type: integer, minimum: 1, maximum: 4, default: 1}
        groups: {type: integer, minimum: 0}
        capacity: {type: integer, minimum: 0}
        frozen: {type: boolean, default: false}
        slots: {type: array, maxItems: 200, items: {$ref: "#/components/schemas/SlotBody"}}
    StudentFields:
      type: object
      properties:
        id: {$ref: "#/components/schemas/Id"}
        modules: {$ref: "#/components/schemas/Ids"}
        repeats: {type: [array, "null"], items: {$ref: "#/components/schemas/Id"}}
        cohort: {type: [string, number, "null"]}
        unavailable: {type: [array, "null"], items: {$ref: "#/components/schemas/Time"}}
        learningGroup: {type: [string, number, "null"]}
        carPool: {type: [string, number, "null"]}
        priority: {type: [integer, "null"], default: 0}
        name: {type: [string, "null"]}
        username: {type: [string, number, "null"]}
    StudentPatch:
      description: Either modules, or add and drop. A field that is absent stays, and null clears it.
      allOf:
        - $ref: "#/components/schemas/StudentFields"
        - properties:
            add: {$ref: "#/components/schemas/Ids"}
            drop: {$ref: "#/components/schemas/Ids"}
    TermSettings:
      type: object
      properties:
        name: {type: [string, "null"]}
        slack: {type: integer, minimum: 0, default: 0}
        ignoreUnknown: {type: boolean, default: false}
        calendar:
          type: [object, "null"]
          properties:
            firstMonday: {type: string, format: date}
            weeks: {type: integer, minimum: 1, maximum: 52}
            zone: {type: string, examples: [Europe/Berlin]}
            breakWeeks: {type: array, items: {type: string, format: date}}
            holidays: {type: array, items: {type: string, format: date}}
        cohorts:
          type: array
          items:
            type: object
            required: [id]
            properties:
              id: {$ref: "#/components/schemas/Id"}
              unavailable: {type: array, items: {$ref: "#/components/schemas/Time"}}
    TermBody:
      allOf:
        - $ref: "#/components/schemas/TermSettings"
        - properties:
            modules: {type: array, items: {$ref: "#/components/schemas/ModuleBody"}}
            students:
              type: array
              maxItems: 100000
              items:
                allOf:
                  - $ref: "#/components/schemas/StudentFields"
                  - required: [id, modules]
                    properties:
                      ignored: {$ref: "#/components/schemas/Ids"}
    SolveBody:
      type: object
      additionalProperties: false
      properties:
        seconds: {type: number, exclusiveMinimum: 0, maximum: 86400, default: 60}
        seed: {type: integer, format: int64}
        publish: {type: boolean, default: false}
        keepTimes: {type: boolean, default: true}
        rebalance: {type: boolean, default: true}
        maxMoves: {type: integer, minimum: 0}
    MovesBody:
      type: object
      required: [moves]
      properties:
        reason: {type: string}
        moves:
          type: array
          items:
            type: object
            required: [student, module, group]
            properties:
              student: {$ref: "#/components/schemas/Id"}
              module: {$ref: "#/components/schemas/Id"}
              group: {type: integer, minimum: 1}
              pin: {type: boolean, default: true}
              overbook: {type: boolean, default: false}
