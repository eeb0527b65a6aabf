# Build the jar first (./mvnw package -Dquick), then, from the project's root:
#   docker build -f docker/Dockerfile -t sectioning .
# OR-Tools' native libraries need glibc and libstdc++, so an Alpine base does not work.
FROM eclipse-temurin:17-jre-noble

WORKDIR /app
# The libraries change least, so they get a layer of their own.
COPY target/quarkus-app/lib/ lib/
COPY target/quarkus-app/quarkus/ quarkus/
COPY target/quarkus-app/app/ app/
COPY target/quarkus-app/quarkus-run.jar ./

USER 10001:10001
EXPOSE 8080

# Half of the memory stays outside the heap: the solver's models live there.
ENV JDK_JAVA_OPTIONS="-XX:MaxRAMPercentage=50 -XX:+UseG1GC -XX:+ExitOnOutOfMemoryError"
ENTRYPOINT ["java", "-jar", "quarkus-run.jar"]
