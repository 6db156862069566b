FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/Hsu.Worker --configuration Release --output /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
# Hsu:Schedule:TimeZone needs the time-zone data, and the health check needs curl.
RUN apt-get update \
    && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends curl tzdata \
    && rm -rf /var/lib/apt/lists/*
COPY --from=build /app /app
ENV PATH="/app:$PATH"
USER app
WORKDIR /home/app
EXPOSE 8080
HEALTHCHECK --interval=15s --start-period=30s CMD ["curl", "--fail", "--silent", "http://127.0.0.1:8080/health/ready"]
ENTRYPOINT ["hsu"]
# The base image has it listen on port 8080 of every address, for which it needs Hsu__ApiToken.
CMD ["serve"]
