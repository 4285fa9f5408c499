# Several API processes behind nginx. It adds to compose.yaml:
#   docker compose --file compose.yaml --file compose.scaled.yaml up --detach
services:
  metroon:
    deploy:
      replicas: ${METROON_PROCESSES:-2}
    environment:
      PUBLIC_URL: ${PUBLIC_URL:-http://127.0.0.1:3000}
      # No port is published, so only this project's private network reaches them.
      TRUSTED_PROXIES: uniquelocal
    ports: !reset []

  proxy:
    image: nginx:stable-alpine
    # The image's `nginx` account.
    user: 101:101
    ports:
      - 127.0.0.1:3000:8080
    volumes:
      - ./nginx.conf:/etc/nginx/nginx.conf:ro
      - /tmp
    depends_on:
      metroon:
        condition: service_healthy
    read_only: true
    cap_drop: [ALL]
    security_opt: [no-new-privileges:true]
    stop_grace_period: 40s
    restart: unless-stopped
