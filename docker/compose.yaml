# One instance with its own PostgreSQL and Kafka, reachable from this machine only. From the project's root:
#   ./mvnw package -Dquick
#   export SECTIONING_ADMIN_TOKEN=$(openssl rand -hex 24) POSTGRES_PASSWORD=$(openssl rand -hex 24)
#   docker compose -f docker/compose.yaml up --build
# PostgreSQL keeps its first password, so put both values in docker/.env for later starts.
name: sectioning

services:
  sectioning:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    image: sectioning
    environment:
      SECTIONING_ADMIN_TOKEN: ${SECTIONING_ADMIN_TOKEN:?set it to a secret of at least 24 characters}
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/sectioning
      QUARKUS_DATASOURCE_USERNAME: sectioning
      QUARKUS_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?set it to a password for the database}
      KAFKA_BOOTSTRAP_SERVERS: kafka:19092
      # These are passed on only if they are set. Mail is off without a host.
      QUARKUS_MAILER_HOST:
      QUARKUS_MAILER_PORT:
      QUARKUS_MAILER_START_TLS:
      QUARKUS_MAILER_FROM:
      QUARKUS_MAILER_USERNAME:
      QUARKUS_MAILER_PASSWORD:
      SECTIONING_PUBLIC_URL:
    ports:
      - 127.0.0.1:8080:8080
    mem_limit: 4g
    stop_grace_period: 30s
    read_only: true
    # OR-Tools unpacks its libraries here and loads them.
    tmpfs:
      - /tmp:exec,mode=1777
    cap_drop: [ALL]
    restart: unless-stopped
    depends_on:
      postgres:
        condition: service_healthy
      kafka:
        condition: service_healthy

  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: sectioning
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it to a password for the database}
    volumes:
      - postgres:/var/lib/postgresql/data
    restart: unless-stopped
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, sectioning]
      interval: 5s
      retries: 24

  kafka:
    image: apache/kafka:4.1.2
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_LISTENERS: CONTAINERS://:19092,HOST://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: CONTAINERS://kafka:19092,HOST://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: CONTAINERS:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: CONTAINERS
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_NUM_PARTITIONS: 4
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
    ports:
      - 127.0.0.1:9092:9092
    volumes:
      - kafka:/var/lib/kafka/data
    restart: unless-stopped
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-cluster.sh, cluster-id, --bootstrap-server, "kafka:19092"]
      interval: 15s
      timeout: 15s
      retries: 12

volumes:
  postgres:
  kafka:
