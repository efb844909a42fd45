// open-model.js MODULE FILE: prints the seconds that web-ifc's OpenModel alone takes, and the count of its lines.
const { IfcAPI } = require(process.argv[2]);
const api = new IfcAPI();
api.Init().then(() => {
  const bytes = new Uint8Array(require("fs").readFileSync(process.argv[3]));
  const start = performance.now();
  const model = api.OpenModel(bytes);
  console.log((performance.now() - start) / 1000, api.GetAllLines(model).size());
});
