# Prometheus rules. They expect the instances to be scraped as the job "sectioning".
# docs/monitoring.md says what to do about each; alerts-test.yaml is their test.
groups:
  - name: sectioning
    rules:
      - alert: SectioningDown
        expr: absent(up{job="sectioning"} == 1)
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: No instance answers. Events wait in Kafka.

      - alert: SectioningDatabaseDown
        expr: sectioning_database_up == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} cannot reach PostgreSQL. Events wait in Kafka."

      - alert: SectioningIntakeStuck
        # The largest upload holds its term for about a minute.
        expr: sectioning_intake_age_seconds > 60
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} has read events that it cannot store."

      - alert: SectioningOutboxStuck
        expr: max(sectioning_outbox_age_seconds) > 60
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: Placements are stored, but do not reach Kafka.

      - alert: SectioningNotReading
        # A healthy consumer fetches many times a second, even from an empty topic. One that never found the broker has no metric.
        expr: (sum(rate(kafka_consumer_fetch_manager_fetch_total{job="sectioning"}[3m])) or vector(0)) == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: No instance reads enrolments.

      - alert: SectioningEventsWaiting
        # An idle consumer reports NaN, which the inner comparison drops.
        expr: max(kafka_consumer_fetch_manager_records_lag_max{job="sectioning"} >= 0) > 1000
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: More than 1,000 events wait in one partition.

      - alert: SectioningSlowPlacements
        expr: histogram_quantile(0.99, sum by (le) (rate(sectioning_event_latency_seconds_bucket[5m]))) > 1
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: One event in a hundred takes more than a second.

      - alert: SectioningEventsRejected
        expr: sum by (reason) (increase(sectioning_rejected_total[15m])) > 0
        labels: { severity: warning }
        annotations:
          summary: Events were rejected as {{ $labels.reason }}.

      - alert: SectioningSolveFailed
        expr: sum(increase(sectioning_solves_total{status="FAILED"}[15m])) > 0
        labels: { severity: warning }
        annotations:
          summary: A solve failed. What is published has not changed.

      - alert: SectioningUnplacedRising
        expr: max by (term) (sectioning_unplaced) - max by (term) (sectioning_unplaced offset 1h) > 50
        for: 10m
        labels: { severity: info }
        annotations:
          summary: Term {{ $labels.term }} has over 50 more unplaced enrolments than an hour ago.

      - alert: SectioningHeapFull
        expr: jvm_gc_live_data_size_bytes{job="sectioning"} / jvm_gc_max_data_size_bytes > 0.85
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: The heap of {{ $labels.instance }} stays over 85 % full after garbage collection.

      - alert: SectioningOutdatedEvents
        expr: sum(increase(sectioning_events_total{outcome="outdated"}[1h])) > 20
        labels: { severity: warning }
        annotations:
          summary: Events are skipped because a higher revision stands.

      - alert: SectioningMakingRoomFails
        expr: sum(increase(sectioning_room_failures_total[15m])) > 0
        labels: { severity: warning }
        annotations:
          summary: Making room has failed. Students may wait although a shift would seat them.

      - alert: SectioningNobodyMakesRoom
        expr: max(sectioning_room_leader) == 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: No instance holds the lease on making room.

      - alert: SectioningMailStuck
        # A baseline takes long to send, so age alone says nothing. A mail waits 15 minutes at most for further changes.
        expr: max(sectioning_mail_outbox_age_seconds) > 1200 and sum(increase(sectioning_mails_total{outcome!="outage"}[10m])) == 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Mails are due, but none reaches the SMTP server. They are kept.

      - alert: SectioningMailsRefused
        # A few bad addresses are for the office, which sees them in the console.
        expr: sum(increase(sectioning_mails_total{outcome=~"refused|deferred"}[1h])) > 50
        labels: { severity: warning }
        annotations:
          summary: The SMTP server refuses or puts off many mails.
