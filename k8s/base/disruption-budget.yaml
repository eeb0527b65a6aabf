apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: sectioning
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: sectioning
