# promtool test rules alerts-test.yaml
# All is well for an hour and then goes wrong: each alert is silent at minute 60 and fires at minute 80.
rule_files: [alerts.yaml]
tests:
  - interval: 1m
    input_series:
      - series: up{job="sectioning", instance="a"}
        values: 1x20 0x80
      - series: up{job="sectioning", instance="b"}
        values: 1x60 0x40
    alert_rule_test:
      - { alertname: SectioningDown, eval_time: 60m }
      - alertname: SectioningDown
        eval_time: 80m
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: No instance answers. Events wait in Kafka.

  - interval: 1m
    input_series:
      - series: sectioning_intake_age_seconds{instance="a"}
        values: 0x60 60+60x40
    alert_rule_test:
      - { alertname: SectioningIntakeStuck, eval_time: 60m }
      - alertname: SectioningIntakeStuck
        eval_time: 80m
        exp_alerts:
          - exp_labels: { severity: critical, instance: a }
            exp_annotations:
              summary: a has read events that it cannot store.

  - interval: 1m
    input_series:
      - series: sectioning_outbox_age_seconds
        values: 0x60 60+60x40
    alert_rule_test:
      - { alertname: SectioningOutboxStuck, eval_time: 60m }
      - alertname: SectioningOutboxStuck
        eval_time: 80m
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: Placements are stored, but do not reach Kafka.

  - interval: 1m
    input_series:
      - series: kafka_consumer_fetch_manager_records_lag_max{job="sectioning", instance="a"}
        values: 20x60 5000x40
    alert_rule_test:
      - { alertname: SectioningEventsWaiting, eval_time: 60m }
      - alertname: SectioningEventsWaiting
        eval_time: 80m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: More than 1,000 events wait in one partition.

  - interval: 1m
    input_series:
      - series: sectioning_event_latency_seconds_bucket{le="1.0"}
        values: 0+100x60 6050+50x40
      - series: sectioning_event_latency_seconds_bucket{le="5.0"}
        values: 0+100x101
      - series: sectioning_event_latency_seconds_bucket{le="+Inf"}
        values: 0+100x101
    alert_rule_test:
      - { alertname: SectioningSlowPlacements, eval_time: 60m }
      - alertname: SectioningSlowPlacements
        eval_time: 80m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: One event in a hundred takes more than a second.

  - interval: 1m
    input_series:
      - series: sectioning_rejected_total{reason="UNKNOWN_TERM"}
        values: 0x75 3x25
    alert_rule_test:
      - { alertname: SectioningEventsRejected, eval_time: 60m }
      - alertname: SectioningEventsRejected
        eval_time: 80m
        exp_alerts:
          - exp_labels: { severity: warning, reason: UNKNOWN_TERM }
            exp_annotations:
              summary: Events were rejected as UNKNOWN_TERM.

  - interval: 1m
    input_series:
      - series: sectioning_solves_total{status="FAILED"}
        values: 0x75 1x25
      - series: sectioning_solves_total{status="DRAFT"}
        values: 0+1x100
    alert_rule_test:
      - { alertname: SectioningSolveFailed, eval_time: 60m }
      - alertname: SectioningSolveFailed
        eval_time: 80m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: A solve failed. What is published has not changed.

  - interval: 1m
    input_series:
      - series: sectioning_unplaced{term="ss30"}
        values: 400x60 460x40
    alert_rule_test:
      - { alertname: SectioningUnplacedRising, eval_time: 60m }
      - alertname: SectioningUnplacedRising
        eval_time: 80m
        exp_alerts:
          - exp_labels: { severity: info, term: ss30 }
            exp_annotations:
              summary: Term ss30 has over 50 more unplaced enrolments than an hour ago.

  - interval: 1m
    input_series:
      - series: jvm_gc_live_data_size_bytes{job="sectioning", instance="a"}
        values: 30x60 90x40
      - series: jvm_gc_max_data_size_bytes{job="sectioning", instance="a"}
        values: 100x100
    alert_rule_test:
      - { alertname: SectioningHeapFull, eval_time: 60m }
      - alertname: SectioningHeapFull
        eval_time: 80m
        exp_alerts:
          - exp_labels: { severity: warning, job: sectioning, instance: a }
            exp_annotations:
              summary: The heap of a stays over 85 % full after garbage collection.

  - interval: 1m
    input_series:
      - series: sectioning_database_up{instance="a"}
        values: 1x60 0x40
    alert_rule_test:
      - { alertname: SectioningDatabaseDown, eval_time: 60m }
      - alertname: SectioningDatabaseDown
        eval_time: 80m
        exp_alerts:
          - exp_labels: { severity: critical, instance: a }
            exp_annotations:
              summary: a cannot reach PostgreSQL. Events wait in Kafka.

  - interval: 1m
    input_series:
      - series: kafka_consumer_fetch_manager_fetch_total{job="sectioning", instance="a"}
        values: 0+100x60 6000x40
      - series: kafka_consumer_fetch_manager_fetch_total{job="sectioning", instance="without-partitions"}
        values: 0x100
    alert_rule_test:
      - { alertname: SectioningNotReading, eval_time: 60m }
      - alertname: SectioningNotReading
        eval_time: 80m
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: No instance reads enrolments.

  - interval: 1m
    input_series:
      - series: sectioning_events_total{outcome="outdated"}
        values: 0+0.1x60 11+5x40
    alert_rule_test:
      - { alertname: SectioningOutdatedEvents, eval_time: 60m }
      - alertname: SectioningOutdatedEvents
        eval_time: 80m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: Events are skipped because a higher revision stands.

  - interval: 1m
    input_series:
      - series: sectioning_room_failures_total
        values: 0x70 1x30
    alert_rule_test:
      - { alertname: SectioningMakingRoomFails, eval_time: 60m }
      - alertname: SectioningMakingRoomFails
        eval_time: 80m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: Making room has failed. Students may wait although a shift would seat them.

  - interval: 1m
    input_series:
      - series: sectioning_room_leader{instance="a"}
        values: 1x60 0x40
      - series: sectioning_room_leader{instance="b"}
        values: 0x100
    alert_rule_test:
      - { alertname: SectioningNobodyMakesRoom, eval_time: 60m }
      - alertname: SectioningNobodyMakesRoom
        eval_time: 80m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: No instance holds the lease on making room.

  - interval: 1m
    input_series:
      - series: sectioning_mail_outbox_age_seconds
        values: 0+60x100
      - series: sectioning_mails_total{outcome="sent"}
        values: 0+300x60 18000x40
      - series: sectioning_mails_total{outcome="outage"}
        values: 0x60 2+2x40
    alert_rule_test:
      - { alertname: SectioningMailStuck, eval_time: 60m }
      - alertname: SectioningMailStuck
        eval_time: 80m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: Mails are due, but none reaches the SMTP server. They are kept.

  - interval: 1m
    input_series:
      - series: sectioning_mails_total{outcome="refused"}
        values: 0+0.2x60 22+10x40
    alert_rule_test:
      - { alertname: SectioningMailsRefused, eval_time: 60m }
      - alertname: SectioningMailsRefused
        eval_time: 80m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: The SMTP server refuses or puts off many mails.
