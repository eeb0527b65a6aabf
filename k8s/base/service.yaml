apiVersion: v1
kind: Service
metadata:
  name: sectioning
  labels:
    app.kubernetes.io/name: sectioning
spec:
  selector:
    app.kubernetes.io/name: sectioning
  ports:
    - name: http
      port: 80
      targetPort: http
