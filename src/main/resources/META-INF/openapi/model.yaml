openapi: 3.1.0
components:
  schemas:
    Term:
      description: In an upload, a field that this release does not know is an error, at any depth.
      type: object
      properties:
        name: {type: [string, "null"]}
        slack: {description: By how many students a module's groups may differ for free. It starts as 0., type: [integer, "null"], minimum: 0}
        ignoreUnknown: {description: "If true, enrolments that name nothing in the timetable are set aside.", type: [boolean, "null"]}
        calendar: {anyOf: [{$ref: "#/components/schemas/TeachingCalendar"}, {type: "null"}]}
        makeRoom: {description: "Whose seats may shift to seat a waiting student: never, own or anyone. It starts as never.", type: [string, "null"]}
        travel: {description: A pair of sites that is not listed takes no time., type: [array, "null"], maxItems: 50000, items: {$ref: "#/components/schemas/TravelTime"}}
        exclusive: {description: "What cannot serve two groups at once: any of teacher and room.", type: [array, "null"], items: {type: string}}
        keepFirst: {description: "Which modules a student keeps when not all fit: firstAttempts or repeats.", type: [string, "null"]}
        language: {description: "The language of mails, workbooks and calendars: en or de. It starts as en.", type: [string, "null"]}
        notify: {description: "If true, and if the service has an SMTP server, students get a mail when their groups, times or rooms change.", type: [boolean, "null"]}
        selfService: {anyOf: [{$ref: "#/components/schemas/SelfService"}, {type: "null"}]}
        cohorts: {type: [array, "null"], items: {$ref: "#/components/schemas/Cohort"}}
        modules: {description: Needed unless the mode is merge., type: [array, "null"], items: {$ref: "#/components/schemas/Module"}}
        students:
          description: If absent, the students stay as they are. An empty list removes those that uploads brought, unless the mode is merge.
          type: [array, "null"]
          maxItems: 100000
          items: {$ref: "#/components/schemas/Student"}
    TermPatch:
      description: A field that is absent stays, and null clears it. Lists and objects are replaced whole.
      type: object
      additionalProperties: false
      properties:
        name: {type: [string, "null"]}
        slack: {description: By how many students a module's groups may differ for free. It starts as 0., type: [integer, "null"], minimum: 0}
        ignoreUnknown: {description: "If true, enrolments that name nothing in the timetable are set aside.", type: [boolean, "null"]}
        calendar: {anyOf: [{$ref: "#/components/schemas/TeachingCalendar"}, {type: "null"}]}
        makeRoom: {description: "Whose seats may shift to seat a waiting student: never, own or anyone. It starts as never.", type: [string, "null"]}
        travel: {description: A pair of sites that is not listed takes no time., type: [array, "null"], maxItems: 50000, items: {$ref: "#/components/schemas/TravelTime"}}
        exclusive: {description: "What cannot serve two groups at once: any of teacher and room.", type: [array, "null"], items: {type: string}}
        keepFirst: {description: "Which modules a student keeps when not all fit: firstAttempts or repeats.", type: [string, "null"]}
        language: {description: "The language of mails, workbooks and calendars: en or de. It starts as en.", type: [string, "null"]}
        notify: {description: "If true, and if the service has an SMTP server, students get a mail when their groups, times or rooms change.", type: [boolean, "null"]}
        selfService: {anyOf: [{$ref: "#/components/schemas/SelfService"}, {type: "null"}]}
        cohorts: {type: [array, "null"], items: {$ref: "#/components/schemas/Cohort"}}
    TeachingCalendar:
      type: object
      properties:
        firstMonday: {type: string, format: date}
        weeks: {description: The number of teaching weeks; 52 if absent., type: integer, minimum: 1, maximum: 52}
        zone: {type: string, examples: [Europe/Berlin]}
        breakWeeks: {description: The Mondays of weeks that get no number., type: [array, "null"], items: {type: string, format: date}}
        holidays: {description: Dates that calendar files leave out., type: [array, "null"], items: {type: string, format: date}}
    TravelTime:
      type: object
      required: [between, minutes]
      properties:
        between: {description: Two sites., type: [array, "null"], not: {type: "null"}, minItems: 2, maxItems: 2, items: {$ref: "#/components/schemas/Id"}}
        minutes: {type: integer, minimum: 0, maximum: 1440}
    SelfService:
      description: When students may enter wishes, and when they may change groups. Without a window they may not.
      type: object
      properties:
        wishes: {$ref: "#/components/schemas/Window"}
        changes: {$ref: "#/components/schemas/Window"}
    Window:
      type: object
      required: [from, until]
      properties:
        from: {type: string, format: date-time}
        until: {type: string, format: date-time}
    Cohort:
      type: object
      required: [id]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        unavailable: {type: [array, "null"], maxItems: 1000, items: {$ref: "#/components/schemas/UnavailableTime"}}
    Module:
      description: Its id is needed in a term, and may be left out where the path gives it.
      type: object
      required: [slots]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        course: {$ref: "#/components/schemas/Id"}
        title: {type: string}
        frequency: {description: A group meets once in this many weeks; 1 if absent., type: integer, minimum: 1, maximum: 4}
        groups: {description: The number of groups to open., type: integer, minimum: 0}
        capacity: {description: The seats in each group., type: integer, minimum: 0}
        frozen: {description: "If true, only an admin's move gives or changes a seat.", type: boolean}
        mayOverlap: {description: "Who need not attend in person: nobody, repeaters or anyone; nobody if absent.", type: string}
        minSize: {description: The fewest students for whom a group is worth opening., type: integer, minimum: 1}
        aliases: {description: Other names that enrol in this module., type: [array, "null"], items: {$ref: "#/components/schemas/Id"}}
        slots: {type: [array, "null"], not: {type: "null"}, maxItems: 200, items: {$ref: "#/components/schemas/Slot"}}
    Slot:
      type: object
      required: [id, meetings]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        meetings:
          description: A slot without meetings clashes with nothing.
          type: [array, "null"]
          not: {type: "null"}
          maxItems: 100
          items: {$ref: "#/components/schemas/Meeting"}
        maxGroups: {type: integer, minimum: 0}
        subSlots:
          description: The sub-slots that may hold a group. Absent means all, and an empty list means none.
          type: [array, "null"]
          items: {type: integer, minimum: 1, maximum: 4}
        capacity: {description: Overrides the module's., type: integer, minimum: 0}
        requires: {$ref: "#/components/schemas/Link"}
        reservedFor: {description: The cohorts that alone may sit here. Absent or empty means anyone., type: [array, "null"], items: {$ref: "#/components/schemas/Id"}}
        room: {type: string}
        teacher: {type: string}
        site: {$ref: "#/components/schemas/Id"}
    Link:
      description: A slot of another module, which goes with this one.
      type: object
      required: [module, slot]
      properties:
        module: {$ref: "#/components/schemas/Id"}
        slot: {$ref: "#/components/schemas/Id"}
    Day: {type: string, enum: [MON, TUE, WED, THU, FRI, SAT, SUN]}
    WeekRule:
      description: >-
        Where the weeks come from, so that they follow a change of the calendar. A week counts if it meets every condition
        that is set. If weeks is given too and differs from what the rule gives, it replaces the rule.
      type: object
      properties:
        from: {type: string, format: date}
        until: {type: string, format: date}
        only: {description: "odd or even teaching weeks, or oddInYear or evenInYear.", type: string}
        among: {description: The teaching weeks to choose from., type: [array, "null"], items: {type: integer, minimum: 1, maximum: 52}}
    Meeting:
      description: It has a day, and perhaps weeks, or else dates. Its site, room and teacher override the slot's.
      type: object
      required: [start, end]
      properties:
        dates: {description: They need the term's firstMonday and frequency 1., type: [array, "null"], maxItems: 366, items: {type: string, format: date}}
        weekRule: {$ref: "#/components/schemas/WeekRule"}
        site: {$ref: "#/components/schemas/Id"}
        room: {type: string}
        teacher: {type: string}
        day: {$ref: "#/components/schemas/Day"}
        start: {type: string, examples: ["08:00"]}
        end: {type: string, examples: ["10:00"]}
        weeks:
          description: Teaching weeks. Absent means every week, and an empty list means none.
          type: [array, "null"]
          items: {type: integer, minimum: 1, maximum: 52}
    UnavailableTime:
      description: It has a day, and perhaps weeks, or else dates. Only a cohort's may have a weekRule.
      type: object
      properties:
        dates: {description: They need the term's firstMonday., type: [array, "null"], maxItems: 366, items: {type: string, format: date}}
        weekRule: {$ref: "#/components/schemas/WeekRule"}
        day: {$ref: "#/components/schemas/Day"}
        start: {description: "00:00 if absent.", type: string}
        end: {description: "24:00 if absent.", type: string}
        weeks:
          description: Teaching weeks. Absent means every week, and an empty list means none.
          type: [array, "null"]
          items: {type: integer, minimum: 1, maximum: 52}
    Wish:
      type: object
      required: [module, slot, rank]
      properties:
        module: {$ref: "#/components/schemas/Id"}
        slot: {$ref: "#/components/schemas/Id"}
        rank: {description: 1 is the best. Ranks may be equal., type: integer, minimum: 1, maximum: 4}
    Student:
      type: object
      required: [id]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        modules: {description: Modules or courses. Needed unless the mode is merge., type: [array, "null"], items: {$ref: "#/components/schemas/Id"}}
        excused: {description: Enrolments that exempt has set aside. An upload reads them like modules., type: [array, "null"], items: {$ref: "#/components/schemas/Id"}}
        ignored: {description: Enrolments that ignoreUnknown has set aside. An upload reads them like modules., type: [array, "null"], items: {$ref: "#/components/schemas/Id"}}
        repeats: {description: The modules that the student repeats., type: [array, "null"], items: {$ref: "#/components/schemas/Id"}}
        cohort: {description: One of the term's cohorts. An empty text means none., type: [string, "null"]}
        unavailable: {type: [array, "null"], maxItems: 1000, items: {$ref: "#/components/schemas/UnavailableTime"}}
        learningGroup: {description: An empty text means none., type: [string, "null"]}
        carPool: {description: An empty text means none., type: [string, "null"]}
        priority: {description: A higher one is served first. It starts as 0., type: [integer, "null"]}
        name: {type: [string, "null"]}
        username: {type: [string, "null"]}
        email: {description: Where the student's mails go. It is in no event that the service sends., type: [string, "null"]}
        overlapWaivers: {description: Modules that the student need not attend in person., type: [array, "null"], items: {$ref: "#/components/schemas/Id"}}
        exempt: {description: Modules from which the student is excused., type: [array, "null"], items: {$ref: "#/components/schemas/Id"}}
        wishes: {type: [array, "null"], maxItems: 1000, items: {$ref: "#/components/schemas/Wish"}}
        avoids: {description: Times at which the student would rather not come., type: [array, "null"], maxItems: 1000, items: {$ref: "#/components/schemas/UnavailableTime"}}
    StudentPatch:
      description: >-
        Send modules, or add and drop, or none of the three; a null in their place counts as absent. modules beside add or drop
        is an error, even if they are empty. Any other field stays if absent, and null clears it.
        Unknown fields are ignored, but an unknown list without any known field is an error.
      type: object
      properties:
        modules: {description: All of the student's modules or courses. An empty list withdraws the student., type: [array, "null"], items: {$ref: "#/components/schemas/Id"}}
        add: {type: [array, "null"], items: {$ref: "#/components/schemas/Id"}}
        drop: {type: [array, "null"], items: {$ref: "#/components/schemas/Id"}}
        repeats: {description: The modules that the student repeats., type: [array, "null"], items: {$ref: "#/components/schemas/Id"}}
        cohort: {description: One of the term's cohorts. An empty text means none., type: [string, "null"]}
        unavailable: {type: [array, "null"], maxItems: 1000, items: {$ref: "#/components/schemas/UnavailableTime"}}
        learningGroup: {description: An empty text means none., type: [string, "null"]}
        carPool: {description: An empty text means none., type: [string, "null"]}
        priority: {description: A higher one is served first. It starts as 0., type: [integer, "null"]}
        name: {type: [string, "null"]}
        username: {type: [string, "null"]}
        email: {description: Where the student's mails go. It is in no event that the service sends., type: [string, "null"]}
        overlapWaivers: {description: Modules that the student need not attend in person., type: [array, "null"], items: {$ref: "#/components/schemas/Id"}}
        exempt: {description: Modules from which the student is excused., type: [array, "null"], items: {$ref: "#/components/schemas/Id"}}
        wishes: {type: [array, "null"], maxItems: 1000, items: {$ref: "#/components/schemas/Wish"}}
        avoids: {description: Times at which the student would rather not come., type: [array, "null"], maxItems: 1000, items: {$ref: "#/components/schemas/UnavailableTime"}}
    Assignment:
      type: object
      required: [term, version, groups, students, score]
      properties:
        term: {type: string}
        version: {type: integer, format: int64}
        groups: {type: array, items: {$ref: "#/components/schemas/Group"}}
        students: {type: array, items: {$ref: "#/components/schemas/AssignedStudent"}}
        score: {$ref: "#/components/schemas/Score"}
        choices: {description: "How many seats in modules with a wish are first, second, and up to fifth choices.", type: array, items: {type: integer}}
    Group:
      type: object
      required: [module, group, slot, subSlot, size]
      properties:
        module: {type: string}
        group: {type: integer}
        slot: {type: string}
        subSlot: {type: integer}
        size: {type: integer}
    AssignedStudent:
      type: object
      required: [id, groups, pinned, overbooked, unplaced]
      properties:
        id: {type: string}
        groups: {description: "The group's number, by module.", type: object, additionalProperties: {type: integer}}
        pinned: {type: array, items: {type: string}}
        overbooked: {type: array, items: {type: string}}
        unplaced: {type: array, items: {$ref: "#/components/schemas/Unplaced"}}
        requests: {description: Absent if none is open., type: array, items: {$ref: "#/components/schemas/OpenRequest"}}
    OpenRequest:
      type: object
      required: [module, groups]
      properties:
        module: {type: string}
        groups: {description: "The groups that the student would rather be in, best first.", type: array, items: {type: integer}}
    Unplaced:
      type: object
      required: [module, reason, message]
      properties:
        module: {type: string}
        reason: {$ref: "#/components/schemas/Reason"}
        with: {description: The modules that stand in the way., type: array, items: {type: string}}
        message: {type: string}
        position: {description: The rank by seniority among all who lack a seat in the module. Only a student's own route gives it., type: integer}
        placeInLine: {description: "The place on the waiting list. It is given only if freed seats could help, and counts only such students.", type: integer}
    Reason: {type: string, x-extensible-enum: [NO_BASELINE, UNKNOWN_MODULE, FROZEN, UNAVAILABLE, REQUIRES, CLASH, FULL]}
    Score:
      description: Lower is better, except for companions.
      type: object
      required: [unplaced, splits, imbalance, repeaterSpread, companions]
      properties:
        doubleBookings: {type: integer, format: int64}
        unplaced: {type: integer, format: int64}
        keyUnplaced: {type: integer, format: int64}
        overlaps: {type: integer, format: int64}
        splits: {type: integer, format: int64}
        imbalance: {type: integer, format: int64}
        regret: {type: integer, format: int64}
        shutOut: {type: integer, format: int64}
        repeaterSpread: {type: integer, format: int64}
        companions: {type: integer, format: int64}
