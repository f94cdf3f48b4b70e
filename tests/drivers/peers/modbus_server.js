// Serves the JSON in argv[3] on the loopback port in argv[2], and prints every write as a line of JSON.
const ServerTCP = require("modbus-serial/servers/servertcp");

const data = JSON.parse(process.argv[3]);
const get = (table) => (address) => {
  if (!(address in data[table])) throw { modbusErrorCode: 2 };
  return data[table][address];
};
const set = (table) => (address, value) => {
  data[table][address] = value;
  console.log(JSON.stringify([table, address, value]));
};
const vector = {
  getCoil: get("coil"),
  getDiscreteInput: get("discrete"),
  getInputRegister: get("input"),
  getHoldingRegister: get("holding"),
  setCoil: set("coil"),
  setRegister: set("holding"),
};
const server = new ServerTCP(vector, { host: "127.0.0.1", port: Number(process.argv[2]), unitID: 7 });
server.on("initialized", () => console.log("ready"));
server.on("socketError", () => {});
