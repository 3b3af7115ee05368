asyncapi: 3.0.0
info:
  title: onecenter
  version: 0.1.0
  description: >-
    The job reads flight plans and position reports, and publishes each fleet's smallest enclosing ball as exact arcs.
    The addresses are the default topic names.
  license:
    name: Apache-2.0
defaultContentType: application/json

servers:
  local:
    host: localhost:9092
    protocol: kafka
    description: The broker that `onecenter run` starts.

channels:
  flightPlans:
    address: flight-plans
    description: Input records. Key them by scenario, so that they keep their order. A tombstone is passed over.
    messages:
      inputRecord:
        $ref: '#/components/messages/inputRecord'
  centerUpdates:
    address: center-updates
    description: >-
      Apply the updates in topic order. Each replaces all that was said about its scenario from its `from` on, or all of
      it if it has `reset`.
    messages:
      centerUpdate:
        $ref: '#/components/messages/centerUpdate'
  rejectedRecords:
    address: rejected-records
    description: One entry for each refused or late record, keyed by its scenario if that is known.
    messages:
      rejectedRecord:
        $ref: '#/components/messages/rejectedRecord'

operations:
  receiveRecords:
    action: receive
    channel:
      $ref: '#/channels/flightPlans'
  publishUpdates:
    action: send
    channel:
      $ref: '#/channels/centerUpdates'
  reportRejections:
    action: send
    channel:
      $ref: '#/channels/rejectedRecords'

components:
  messageBindings:
    keyedByScenario:
      kafka:
        key:
          type: string
          description: The scenario's id in UTF-8.
  messages:
    inputRecord:
      bindings:
        $ref: '#/components/messageBindings/keyedByScenario'
      payload:
        $ref: input-record.schema.json
      examples:
        - payload: {type: fix, scenario: ferries, id: f1, time: 1, position: [1, 1], velocity: [0.5, 0]}
    centerUpdate:
      bindings:
        $ref: '#/components/messageBindings/keyedByScenario'
      payload:
        $ref: center-update.schema.json
      examples:
        - payload:
            {v: 1, scenario: ferries, seq: 0, clock: 1, present: 1, from: 1, to: 10, reset: true, arcs: [
              {from: 1, to: 10, cause: start, support: [f1],
               center: {epoch: 1, scale: 1, num: [[1, 0.5], [1]], den: [1]},
               radiusSquared: {num: [0], den: [1]}}]}
    rejectedRecord:
      bindings:
        $ref: '#/components/messageBindings/keyedByScenario'
      payload:
        $ref: rejected-record.schema.json
      examples:
        - payload:
            {v: 1, reason: missing-field, message: the record lacks the field time, scenario: ferries,
             topic: flight-plans, partition: 0, offset: 7, original: '{"type":"end","scenario":"ferries"}'}
