openapi: 3.1.0
paths:
  /api/v1/terms/{term}/solves:
    get:
      operationId: listSolves
      tags: [Solves]
      summary: List a term's solves
      parameters:
        - $ref: "#/components/parameters/term"
      responses:
        "200": {description: "The solves, newest first.", content: {application/json: {schema: {$ref: "#/components/schemas/SolveList"}}}}
    post:
      operationId: startSolve
      tags: [Solves]
      summary: Start a solve
      description: One solve runs in a term at a time.
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/ifMatch"
      requestBody: {required: false, content: {application/json: {schema: {$ref: "#/components/schemas/SolveRequest"}}}}
      responses:
        "202":
          description: The solve is queued.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Solve"}}}
        "409": {$ref: "#/components/responses/Conflict"}
  /api/v1/terms/{term}/solves/{solve}:
    get:
      operationId: getSolve
      tags: [Solves]
      summary: Read a solve, live while it runs
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/solve"
      responses:
        "200": {description: The solve., content: {application/json: {schema: {$ref: "#/components/schemas/Solve"}}}}
    delete:
      operationId: discardSolve
      tags: [Solves]
      summary: Discard a solve and its draft
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/solve"
        - $ref: "#/components/parameters/dryRun"
      responses:
        "204": {description: The solve is discarded.}
        "409": {$ref: "#/components/responses/Conflict"}
  /api/v1/terms/{term}/solves/{solve}/assignment:
    get:
      operationId: getDraft
      tags: [Solves]
      summary: Read a solve's draft
      description: A term keeps 10 drafts, and drops first those that can no longer be published. A dropped draft answers 409.
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/solve"
      responses:
        "200": {description: The draft., content: {application/json: {schema: {$ref: "#/components/schemas/Assignment"}}}}
        "409": {$ref: "#/components/responses/Conflict"}
  /api/v1/terms/{term}/solves/{solve}/changes:
    get:
      operationId: getDraftChanges
      tags: [Solves]
      summary: Compare a draft with what is published
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/solve"
      responses:
        "200": {description: The seats that differ., content: {application/json: {schema: {$ref: "#/components/schemas/ChangeList"}}}}
        "409": {$ref: "#/components/responses/Conflict"}
  /api/v1/terms/{term}/solves/{solve}/stop:
    post:
      operationId: stopSolve
      tags: [Solves]
      summary: Stop a solve, and keep its best so far as a draft
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/solve"
        - $ref: "#/components/parameters/dryRun"
      responses:
        "202": {description: The solve will stop., content: {application/json: {schema: {$ref: "#/components/schemas/Solve"}}}}
        "409": {$ref: "#/components/responses/Conflict"}
  /api/v1/terms/{term}/solves/{solve}/publish:
    post:
      operationId: publishSolve
      tags: [Solves]
      summary: Publish a draft
      parameters:
        - $ref: "#/components/parameters/term"
        - $ref: "#/components/parameters/solve"
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/reason"
        - $ref: "#/components/parameters/ifMatch"
      responses:
        "200": {description: The draft is published., content: {application/json: {schema: {$ref: "#/components/schemas/Publication"}}}}
        "409": {$ref: "#/components/responses/Conflict"}
components:
  schemas:
    SolveRequest:
      description: keepTimes, rebalance, maxMoves and forWishes apply to re-solves.
      type: object
      additionalProperties: false
      properties:
        seconds: {description: The most that it may take; 60 if absent., type: number, format: double, exclusiveMinimum: 0, maximum: 86400}
        seed: {description: 0 if absent., type: integer, format: int64}
        publish: {description: "If true, the solve is published at its end instead of staying a draft.", type: boolean}
        keepTimes: {description: Groups stay in their sub-slots unless this is false., type: boolean}
        rebalance: {description: "If false, students move only so that more are placed.", type: boolean}
        maxMoves: {description: The most seats that may change., type: integer, minimum: 0}
        forWishes: {description: "If true, seats also move to meet wishes. Such a solve rebalances.", type: boolean}
    SolveList:
      type: object
      required: [solves]
      properties:
        solves: {type: array, items: {$ref: "#/components/schemas/Solve"}}
    Solve:
      description: score and bound are null until there is a first assignment.
      type: object
      required: [id, status, score, bound, optimal, moves, seconds, secondsToBest, createdAt, options, publish]
      properties:
        id: {type: string}
        status: {$ref: "#/components/schemas/SolveStatus"}
        score: {anyOf: [{$ref: "#/components/schemas/Score"}, {type: "null"}]}
        bound: {anyOf: [{$ref: "#/components/schemas/Bound"}, {type: "null"}]}
        optimal: {description: Whether the score meets every bound., type: boolean}
        choices: {description: "How many of the draft's seats in modules with a wish are first, second, and up to fifth choices. Absent until it has a draft.", type: array, items: {type: integer}}
        moves: {type: integer, format: int64}
        seconds: {type: number, format: double}
        secondsToBest: {description: When the goals that have a bound last improved., type: number, format: double}
        createdAt: {type: string, format: date-time}
        options: {$ref: "#/components/schemas/SolveOptions"}
        publish: {type: boolean}
        message: {description: "Why it failed or was not published, or that its draft was dropped.", type: string}
    SolveStatus: {type: string, enum: [QUEUED, RUNNING, DRAFT, PUBLISHED, DISCARDED, FAILED]}
    SolveOptions:
      type: object
      required: [seconds, seed, keepTimes, rebalance]
      properties:
        seconds: {type: number, format: double}
        seed: {type: integer, format: int64}
        keepTimes: {type: boolean}
        rebalance: {type: boolean}
        maxMoves: {type: integer}
        forWishes: {type: boolean}
    Bound:
      description: Proven lower bounds, each given the goals before it.
      type: object
      required: [unplaced, splits, imbalance]
      properties:
        doubleBookings: {type: integer, format: int64}
        unplaced: {type: integer, format: int64}
        keyUnplaced: {type: integer, format: int64}
        overlaps: {type: integer, format: int64}
        splits: {type: integer, format: int64}
        imbalance: {type: integer, format: int64}
        regret: {description: Absent if moves rank above it., type: integer, format: int64}
    ChangeList:
      type: object
      required: [changes]
      properties:
        changes: {type: array, items: {$ref: "#/components/schemas/Change"}}
    Publication:
      allOf:
        - $ref: "#/components/schemas/Solve"
        - type: object
          required: [version, skipped]
          properties:
            version: {type: integer, format: int64}
            skipped: {description: The draft's moves that no longer fit., type: array, items: {$ref: "#/components/schemas/Change"}}
