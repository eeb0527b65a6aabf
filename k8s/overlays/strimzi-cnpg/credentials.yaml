# The operators create these secrets, and sectioning-db-app too.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: sectioning
spec:
  template:
    spec:
      containers:
        - name: sectioning
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef:
                  name: sectioning
                  key: sasl.jaas.config
          volumeMounts:
            - { name: kafka-ca, mountPath: /certificates/kafka, readOnly: true }
            - { name: postgres-ca, mountPath: /certificates/postgres, readOnly: true }
      volumes:
        - name: kafka-ca
          secret:
            secretName: events-cluster-ca-cert
        - name: postgres-ca
          secret:
            secretName: sectioning-db-ca
            items:
              - { key: ca.crt, path: ca.crt }
