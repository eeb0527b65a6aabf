# The service with a Kafka and a PostgreSQL of its own. The Strimzi and CloudNativePG operators must be installed.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: sectioning
resources:
  - ../../base
  - postgres.yaml
  - kafka.yaml
  - kafka-users.yaml
configMapGenerator:
  - name: sectioning
    behavior: merge
    literals:
      - QUARKUS_DATASOURCE_JDBC_URL=jdbc:postgresql://sectioning-db-rw:5432/sectioning?sslmode=verify-full&sslrootcert=/certificates/postgres/ca.crt
      - KAFKA_BOOTSTRAP_SERVERS=events-kafka-bootstrap:9093
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - KAFKA_SSL_TRUSTSTORE_LOCATION=/certificates/kafka/ca.crt
patches:
  - path: credentials.yaml
