"use strict";
// Text from a file or a topic is only ever inserted as a text node, so it cannot inject markup. The PMI is HTML from
// the server, shown in a frame that runs no script.
const byId = (id) => document.getElementById(id);
const REFRESH_MILLIS = 2000;
let file = null;
let currentRequest = null;
let token = sessionStorage.getItem("token");

function element(tag, content = [], style = "") {
  const node = document.createElement(tag);
  node.append(...[content].flat().map((part) => (part instanceof Node ? part : String(part ?? ""))));
  node.className = style;
  return node;
}

/** Builds a table. Each cell is a text, or a pair of a text and its CSS class. */
function table(headings, rows, ifEmpty) {
  const cell = (each) => (Array.isArray(each) ? element("td", ...each) : element("td", each));
  return rows.length === 0
    ? element("p", ifEmpty, "info")
    : element("table", [
        element("thead", element("tr", headings.map((heading) => element("th", heading)))),
        element("tbody", rows.map((row) => element("tr", row.map(cell)))),
      ]);
}

const count = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

function showStatus(text, fraction) {
  byId("status").textContent = text;
  byId("progress").hidden = fraction === undefined;
  if (typeof fraction === "number") byId("progress").value = fraction;
  else byId("progress").removeAttribute("value");
}

function askForToken() {
  if (byId("login").hidden) {
    byId("login").hidden = false;
    byId("token").focus();
  }
}

/** Posts the chosen file, and resolves to the finished request. An error response rejects with its problem JSON. */
function post(path, activity) {
  currentRequest?.abort();
  const request = (currentRequest = new XMLHttpRequest());
  request.open("POST", `${path}${path.includes("?") ? "&" : "?"}name=${encodeURIComponent(file.name)}`);
  request.responseType = "blob";
  if (token) request.setRequestHeader("Authorization", `Bearer ${token}`);
  request.upload.onprogress = (sent) => showStatus(`${activity}…`, sent.loaded < sent.total ? sent.loaded / sent.total : null);
  showStatus(`${activity}…`, null);
  return new Promise((resolve, reject) => {
    request.onabort = () => reject(null);
    request.onerror = () => reject({ detail: "The server does not answer, or the file cannot be read." });
    request.onload = async () => {
      if (request.status < 300) return resolve(request);
      if (request.status === 401) askForToken();
      const other = () => ({ detail: `The server answered with status ${request.status}.` });
      reject(await request.response.text().then(JSON.parse).catch(other));
    };
    request.send(file);
  });
}

async function textOf(path, activity) {
  const request = await post(path, activity);
  const text = await request.response.text();
  if (request !== currentRequest) throw null;
  return text;
}

/**
 * Runs `work` and shows the status text that it returns, or the problem that it throws. Work that a newer request has
 * replaced throws null, which is ignored.
 */
async function attempt(work) {
  byId("problem").hidden = true;
  try {
    showStatus(await work());
  } catch (problem) {
    if (problem === null) return;
    showStatus("");
    byId("problem").textContent = problem.detail ?? String(problem);
    byId("problem").hidden = false;
    if (problem.status === 422) showReport(problem, false);
  }
}

function showReport(report, readable) {
  const found = `${count(report.errors, "error")}, ${count(report.warnings, "warning")}`;
  const reach = report.complete ? "everything was checked" : "not everything could be checked";
  const verdict = !readable ? "Refused" : report.valid ? "Valid" : "Invalid";
  const facts = [
    ["Verdict", element("span", `${verdict}: ${found}; ${reach}`, readable && report.valid ? "valid" : "error")],
    ["Schema", report.schema ?? "none"],
    ["Read with", report.dictionary && report.dictionary + (report.subset ? ", a subset of that schema's rules" : "")],
    ["Instances", report.instances.toLocaleString("en")],
  ].filter(([, value]) => value);
  byId("name").textContent = report.name;
  byId("facts").replaceChildren(...facts.flatMap(([name, value]) => [element("dt", name), element("dd", value)]));

  const rows = report.findings.map((each) => [each.line, [each.severity, each.severity], [each.message, "long"], each.code]);
  const unlisted = Object.values(report.counts).reduce((sum, number) => sum + number, 0) - rows.length;
  const notes = report.not_evaluated.map((each) => `Not evaluated (${each.count}): ${each.reason} [${each.code}]`);
  byId("findings").replaceChildren(
    table(["Line", "Severity", "Message", "Code"], rows, "None."),
    ...(unlisted > 0 ? [`${unlisted} more are only counted.`, ...notes] : notes).map((note) => element("p", note, "warning")),
  );
  byId("actions").hidden = !readable;
  byId("result").hidden = false;
}

function fitFrame() {
  const frame = byId("pmi").querySelector("iframe");
  const page = frame.contentDocument;
  if (!page?.querySelector("main")) return;
  page.querySelector("h1").hidden = true;
  page.querySelector("main").style.padding = "0";
  frame.style.height = `${page.documentElement.offsetHeight + 2}px`;
}

function inspect(chosen) {
  if (!chosen) return;
  file = chosen;
  for (const id of ["result", "products", "pmi"]) byId(id).hidden = true;
  attempt(async () => {
    showReport(JSON.parse(await textOf("validate", `Checking ${file.name}`)), true);
    byId("actions").hidden = true;
    byId("name").focus();
    byId("products").querySelector("pre").textContent = await textOf("products?to=text", "Listing its products");
    byId("products").hidden = false;
    byId("pmi").querySelector("iframe").srcdoc = await textOf("pmi?to=html", "Reading its PMI");
    byId("pmi").hidden = byId("actions").hidden = false;
    return `Done with ${file.name}.`;
  });
}

async function download(path) {
  const request = await post(path, "Converting");
  const link = element("a");
  link.download = decodeURIComponent(request.getResponseHeader("Content-Disposition").split("''")[1]);
  link.href = URL.createObjectURL(request.response);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  return `Saved ${link.download}. ${decodeURIComponent(request.getResponseHeader("Stepstream-Notes") ?? "")}`;
}

let shown = "";
async function refresh() {
  const answer = await fetch("documents", { headers: token ? { Authorization: `Bearer ${token}` } : {} });
  const text = await answer.text();
  const latest = JSON.parse(text);
  if (answer.status === 401) askForToken();
  byId("live").textContent = answer.ok ? "live" : latest.detail;
  if (!answer.ok || text === shown) return;
  shown = text;
  const start = (each) => [new Date(each.time).toLocaleString(), [each.name, "long"], [each.status.replaceAll("_", " "), each.status]];
  const documents = latest.documents.map((each) => [...start(each), each.instances, each.errors, each.warnings, each.complete ? "yes" : "no"]);
  const errors = latest.errors.map((each) => [...start(each), each.findings[0]?.line, [each.findings[0]?.message, "long"]]);
  byId("documents").replaceChildren(
    table(["Time", "Name", "Status", "Instances", "Errors", "Warnings", "All checked"], documents, "None yet."),
  );
  byId("errors").replaceChildren(table(["Time", "Name", "Status", "Line", "First finding"], errors, "None yet."));
}

async function poll() {
  if (!document.hidden) await refresh().catch(() => (byId("live").textContent = "the server does not answer"));
  setTimeout(poll, REFRESH_MILLIS);
}

byId("file").onchange = (change) => {
  inspect(change.target.files[0]);
  // Clears the input, so that choosing the same file again after an edit still fires this event.
  change.target.value = "";
};
document.ondragover = (drag) => {
  drag.preventDefault();
  byId("drop").classList.add("over");
};
document.ondragleave = () => byId("drop").classList.remove("over");
document.ondrop = (drop) => {
  drop.preventDefault();
  byId("drop").classList.remove("over");
  inspect(drop.dataTransfer.files[0]);
};
byId("login").onsubmit = (submit) => {
  submit.preventDefault();
  sessionStorage.setItem("token", (token = byId("token").value.trim()));
  byId("login").hidden = true;
  inspect(file);
};
byId("submit").onclick = () =>
  attempt(async () => `Sent, with the id ${JSON.parse(await textOf("documents", "Sending")).id}.`);
for (const button of document.querySelectorAll("[data-get]")) {
  button.onclick = () => attempt(() => download(button.dataset.get));
}
byId("pmi").querySelector("iframe").onload = (load) => {
  const page = load.target.contentDocument;
  page.ondragover = document.ondragover;
  page.ondrop = document.ondrop;
  page.addEventListener("toggle", fitFrame, true);
  fitFrame();
};
window.onresize = fitFrame;
poll();
