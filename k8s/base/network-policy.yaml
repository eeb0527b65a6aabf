apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: sectioning
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: sectioning
  policyTypes: [Ingress, Egress]
  ingress:
    # Give this label to the namespaces of the ingress controller and of Prometheus.
    - from:
        - namespaceSelector:
            matchLabels:
              sectioning-client: "true"
      ports:
        - port: http
  egress:
    - ports:
        - { port: 53, protocol: UDP }
        - { port: 53, protocol: TCP }
    - ports:
        - port: 5432 # PostgreSQL
        - { port: 9092, endPort: 9094 } # Kafka
        - port: 443 # the OIDC provider
        - port: 8443
        - port: 25 # an SMTP server
        - port: 465
        - port: 587
        - port: 4317 # an OpenTelemetry collector
