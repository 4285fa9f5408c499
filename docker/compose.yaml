# Metroon with PostgreSQL. Copy example.env to .env first.
name: metroon

services:
  metroon:
    image: metroon
    pull_policy: build
    build:
      context: ..
      dockerfile: docker/Dockerfile
    env_file: .env
    environment:
      DATABASE_URL: postgres://metroon@database/metroon
      # Apart from the address, where some characters would need escaping.
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set it in docker/.env}
    ports:
      - 127.0.0.1:3000:3000
    volumes:
      # Large imports are put aside here, which in memory could exhaust it.
      - /tmp
      # Unless SECRET_KEY is set, the secret that encrypts keys in the database is made here.
      - secret:/home/node/data
    depends_on:
      database:
        condition: service_healthy
    init: true
    read_only: true
    cap_drop: [ALL]
    security_opt: [no-new-privileges:true]
    stop_grace_period: 40s
    restart: unless-stopped

  database:
    image: postgres:18
    command: postgres -c shared_buffers=256MB -c work_mem=16MB -c max_wal_size=4GB -c jit=off -c random_page_cost=1.1
    environment:
      POSTGRES_USER: metroon
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in docker/.env}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C --locale-provider=icu --icu-locale=und
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the server that makes a new database answers on the socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=metroon]
      interval: 5s
      start_period: 1m
    shm_size: 256mb
    stop_grace_period: 1m
    restart: unless-stopped

volumes:
  database:
  secret:
