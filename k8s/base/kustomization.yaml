# The service alone, for a PostgreSQL and a Kafka that you already run. docs/deployment.md names the two secrets.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: sectioning
resources:
  - deployment.yaml
  - service.yaml
  - disruption-budget.yaml
  - network-policy.yaml
images:
  - name: sectioning
    newTag: 1.0.0
configMapGenerator:
  - name: sectioning
    literals:
      - QUARKUS_DATASOURCE_JDBC_URL=jdbc:postgresql://postgres:5432/sectioning
      - KAFKA_BOOTSTRAP_SERVERS=kafka:9092
      - SECTIONING_CONCURRENT_SOLVES=1
      - QUARKUS_LOG_CONSOLE_JSON_ENABLED=true
      # The network policy admits only the ingress controller and Prometheus, so their X-Forwarded headers can be trusted.
      - QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING=true
      # Mail is off without these. The secret sectioning-mail may hold QUARKUS_MAILER_USERNAME and QUARKUS_MAILER_PASSWORD.
      # - QUARKUS_MAILER_HOST=smtp.example.edu
      # - QUARKUS_MAILER_PORT=587
      # - QUARKUS_MAILER_START_TLS=REQUIRED
      # - QUARKUS_MAILER_FROM=timetable@example.edu
      # - SECTIONING_PUBLIC_URL=https://groups.example.edu
