apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: nodes
  labels:
    strimzi.io/cluster: events
spec:
  replicas: 3
  roles: [controller, broker]
  resources:
    requests: { cpu: 500m, memory: 2Gi }
  jvmOptions:
    -Xmx: 1g
  storage:
    type: persistent-claim
    size: 20Gi
---
apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: events
spec:
  kafka:
    listeners:
      - name: tls
        port: 9093
        type: internal
        tls: true
        authentication:
          type: scram-sha-512
    authorization:
      type: simple
    # The service creates its topics with these defaults.
    config:
      auto.create.topics.enable: false
      num.partitions: 4
      default.replication.factor: 3
      min.insync.replicas: 2
  entityOperator:
    userOperator: {}
