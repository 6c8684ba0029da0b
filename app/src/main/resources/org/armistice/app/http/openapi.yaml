# OpenApi.java turns `operations` into the paths, and adds the schemas of request bodies.
openapi: 3.1.0
info:
  title: Armistice
  version: "1"
  description: >-
    Watches a running cell and feeds it work. Units are metres, radians and seconds. On loopback
    there is no credential. Anywhere else every request needs TLS and the operator's certificate.
security: [{}, {operator: []}]

operations:
  GET /api/openapi.json: {id: describe, media: application/json}
  GET /healthz: {id: health, description: The cell is ready., answer: Health}
  GET /metrics: {id: metrics, description: Prometheus text., media: text/plain}
  GET /api/state: {id: state, answer: State}
  GET /api/events:
    id: events
    media: text/event-stream
    description: >-
      Server-sent events with JSON data. First `state` (a State), and then `task` (a Task), `job` (a
      Job), `object_added`, `object_removed`, `obstacle_added` and `obstacle_removed` (a Solid),
      `robot`, `cell` and `heartbeat`. With a Last-Event-ID header, the events since that one follow.
  POST /api/pause: {id: pauseCell, status: 202, description: Stored., answer: Paused}
  POST /api/resume: {id: resumeCell, status: 202, description: Stored., answer: Resumed}
  POST /api/robots/{robot}/pause: {id: pauseRobot, status: 202, description: Stored., answer: Paused}
  POST /api/robots/{robot}/resume: {id: resumeRobot, status: 202, description: Stored., answer: Resumed}
  POST /api/robots/{robot}/tasks: {id: addTasks, body: NewTasks, status: 202, description: Stored., answer: AddedTasks}
  GET /api/robots/{robot}/tasks: {id: listTasks, answer: Tasks}
  GET /api/robots/{robot}/tasks/{id}: {id: getTask, answer: Task}
  DELETE /api/robots/{robot}/tasks/{id}: {id: cancelTask, description: Cancelled., answer: Task}
  POST /api/jobs: {id: addJob, body: NewJob, status: 202, description: Stored., answer: Job}
  GET /api/jobs: {id: listJobs, answer: Jobs}
  GET /api/jobs/{id}: {id: getJob, answer: Job}
  DELETE /api/jobs/{id}: {id: cancelJob, description: Cancelled., answer: Job}
  POST /api/objects: {id: addObject, body: NewObject, status: 201, description: In force., answer: Solid}
  DELETE /api/objects/{name}: {id: removeObject, description: Removed., answer: Solid}
  POST /api/obstacles: {id: addObstacle, body: NewObstacle, status: 201, description: In force., answer: Solid}
  DELETE /api/obstacles/{name}: {id: removeObstacle, description: Removed., answer: Solid}

components:
  securitySchemes:
    operator: {type: mutualTLS, description: "operator.pem, from `armistice credentials`."}
  parameters:
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      description: The same request with the same key is done once, and gets the first answer again.
      schema: {type: string, minLength: 1, maxLength: 255}
  responses:
    Refusal:
      description: Not carried out.
      content: {application/json: {schema: {$ref: "#/components/schemas/Refusal"}}}
  schemas:
    Refusal:
      type: object
      required: [error]
      properties: {error: {type: string, description: The cause. Each has a line of its own.}}
    Health:
      type: object
      required: [ready]
      properties: {ready: {const: true}}
    Names: {type: array, items: {type: string}}
    Triple: {type: array, items: {type: number}, minItems: 3, maxItems: 3}
    Stage: {type: string, enum: [queued, running, blocked, done, cancelled]}
    Paused:
      type: object
      required: [paused]
      properties: {paused: {$ref: "#/components/schemas/Names"}}
    Resumed:
      type: object
      required: [resumed]
      properties: {resumed: {$ref: "#/components/schemas/Names"}}
    AddedTasks:
      type: object
      required: [robot, first_id, last_id]
      properties: {robot: {type: string}, first_id: {type: integer}, last_id: {type: integer}}
    Task:
      type: object
      required: [robot, id, task, state, waits_for]
      properties:
        robot: {type: string}
        id: {type: integer, description: "Its place in the robot's list, from 1."}
        task: {type: string, description: The task in a few words.}
        state: {$ref: "#/components/schemas/Stage"}
        waits_for: {$ref: "#/components/schemas/Names"}
    Tasks:
      type: object
      required: [tasks]
      properties: {tasks: {type: array, items: {$ref: "#/components/schemas/Task"}}}
    Job:
      type: object
      required: [id, pick, place, state, robot, waits_for]
      properties:
        id: {type: integer}
        pick: {type: string}
        place: {$ref: "#/components/schemas/Triple"}
        state: {$ref: "#/components/schemas/Stage"}
        robot: {type: [string, "null"]}
        waits_for: {$ref: "#/components/schemas/Names"}
    Jobs:
      type: object
      required: [jobs]
      properties: {jobs: {type: array, items: {$ref: "#/components/schemas/Job"}}}
    Solid:
      type: object
      required: [name, xyz, rpy]
      properties:
        name: {type: string}
        box: {$ref: "#/components/schemas/Triple"}
        cylinder: {type: object, properties: {radius: {type: number}, length: {type: number}}}
        sphere: {type: number}
        grip: {type: string, description: Left out for the top face.}
        xyz: {$ref: "#/components/schemas/Triple"}
        rpy: {$ref: "#/components/schemas/Triple"}
    Robot:
      type: object
      required: [joints, tasks_done, tasks_left, task, activity, linked, gamma, holds, waits_for]
      properties:
        joints: {type: array, items: {type: number}, description: By its committed plan.}
        tasks_done: {type: integer, description: Cancelled tasks count once they are passed.}
        tasks_left: {type: integer}
        task: {type: [string, "null"]}
        activity: {type: string, enum: [offline, stopped, paused, moving, gripping, yielding, blocked, idle]}
        linked: {type: boolean}
        gamma: {type: integer, description: 0 while it gives way.}
        holds: {type: [string, "null"]}
        waits_for: {$ref: "#/components/schemas/Names"}
    State:
      type: object
      required: [time, round, ready, done, deadlocks, jobs_queued, robots, objects, obstacles]
      properties:
        time: {type: number, description: Since the cell became ready.}
        round: {type: integer}
        ready: {type: boolean}
        done: {type: boolean, description: "No task or job is left, and all robots rest."}
        deadlocks: {type: integer}
        jobs_queued: {type: integer}
        robots: {type: object, additionalProperties: {$ref: "#/components/schemas/Robot"}}
        objects: {type: array, items: {$ref: "#/components/schemas/Solid"}, description: Those at rest.}
        obstacles: {type: array, items: {$ref: "#/components/schemas/Solid"}}
