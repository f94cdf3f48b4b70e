# Prefect's client logs to a file in its home, never to the tester's terminal.
version: 1
disable_existing_loggers: false
formatters:
  plain: {format: "%(asctime)s %(process)d %(levelname)s %(name)s: %(message)s"}
handlers:
  file: {class: logging.FileHandler, filename: "${PREFECT_HOME}/client.log", encoding: utf-8, delay: true, formatter: plain}
loggers:
  prefect: {level: WARNING, handlers: [file], propagate: false}
  prefect.extra: {level: WARNING}
  prefect.task_runs: {level: CRITICAL}  # to Prefect, every NOK is an error
  asyncio: {level: WARNING, handlers: [file], propagate: false}
  websockets: {level: WARNING, handlers: [file], propagate: false}
