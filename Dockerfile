# For a clone of Offprint, or for a site that depends on the package. See docs/deploying.md.

# The full image, because a dependency on a git URL needs git.
FROM node:22 AS build
WORKDIR /site
COPY . .
RUN npm ci --omit=dev --no-audit --no-fund
ARG SITE_URL
ARG CONTENT_SOURCE
# A token for the build comes as a mounted file, which no layer keeps.
RUN --mount=type=secret,id=env,target=/site/.env.local npm run build -- --standalone

FROM node:22-slim
WORKDIR /site
COPY --from=build /site/.offprint/standalone .
# Syncs write here, so the server needs no right to change its own code.
RUN install -d -o node -g node /data
ENV HOST=0.0.0.0 PORT=3000 OFFPRINT_DATA_DIR=/data
USER node
EXPOSE 3000
HEALTHCHECK --start-period=20s CMD ["node", "health-check.js"]
CMD ["node", "server.js"]
