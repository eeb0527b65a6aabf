apiVersion: apps/v1
kind: Deployment
metadata:
  name: sectioning
  labels:
    app.kubernetes.io/name: sectioning
spec:
  replicas: 2
  strategy:
    rollingUpdate:
      maxUnavailable: 0
      maxSurge: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: sectioning
  template:
    metadata:
      labels:
        app.kubernetes.io/name: sectioning
    spec:
      automountServiceAccountToken: false
      # Otherwise Kubernetes would set SECTIONING_* and KAFKA_* variables, which the service reads as settings.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 45
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: sectioning
      containers:
        - name: sectioning
          image: sectioning
          ports:
            - name: http
              containerPort: 8080
          envFrom:
            - configMapRef:
                name: sectioning
            - secretRef:
                name: sectioning-sign-in
            - secretRef:
                name: sectioning-mail
                optional: true
          env:
            - name: QUARKUS_DATASOURCE_USERNAME
              valueFrom:
                secretKeyRef:
                  name: sectioning-db-app
                  key: username
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: sectioning-db-app
                  key: password
          # The image gives half of the limit to the heap, and leaves the rest to the solver's native memory.
          # One core is for a solve and one for events. There is no CPU limit: throttling would delay placements.
          resources:
            requests:
              cpu: "2"
              memory: 4Gi
            limits:
              memory: 4Gi
          startupProbe:
            httpGet:
              path: /q/health/started
              port: http
            periodSeconds: 2
            failureThreshold: 90
          readinessProbe:
            httpGet:
              path: /q/health/ready
              port: http
            periodSeconds: 5
            timeoutSeconds: 5
          livenessProbe:
            httpGet:
              path: /q/health/live
              port: http
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          lifecycle:
            # Keeps answering until the ingress has dropped this pod.
            preStop:
              exec:
                command: [sleep, "5"]
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: tmp
              mountPath: /tmp
      volumes:
        # For OR-Tools' unpacked libraries and for uploads.
        - name: tmp
          emptyDir:
            sizeLimit: 2Gi
