# Flink's image with the job in it. From the repository's root: docker build -f deploy/Dockerfile -t onecenter:0.1.0 .

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn -B -Dquick -Dmaven.test.skip -pl jobs -am package

FROM flink:2.2.1-java17
# A new volume that is mounted here takes over this folder's owner.
USER root
RUN install -d -o flink -g flink /flink-data
USER flink
COPY --from=build /source/jobs/target/onecenter-jobs-*-job.jar /opt/flink/usrlib/onecenter-job.jar
