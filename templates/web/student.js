import { Paper, ask, button, byId, element, kept } from "./common.js";

const VERDICTS = {
  correct: ["✓", "Correct"],
  wrong: ["✗", "Wrong"],
  carried: ["↳", "Carried forward"],
  unread: ["?", "Not understood"],
  text: ["", "Note"],
};
const opened = new Set(); // the text of each line whose values have been asked for
const stepsShown = kept("steps");
let rows = [];
let steps = [];

const paper = new Paper(byId("working"), {
  path: "check",
  pause: 350,
  answered(report) {
    rows = report.lines;
    paper.mark(rows.map((row) => [row.line, row.verdict, VERDICTS[row.verdict][0]]));
    byId("verdicts").replaceChildren(...rows.map(verdict));
    byId("missing").textContent = report.missing;
    summarise(...summary(report));
    matchSteps();
  },
  refused(error) {
    paper.mark([]);
    byId("verdicts").replaceChildren();
    summarise("unread", `Not checked. ${error.message}`);
  },
});

function summary({ lines, finished }) {
  const first = (kind) => lines.find((row) => row.verdict === kind);
  if (first("wrong")) return ["wrong", `✗ The first mistake is on line ${first("wrong").line}. ${first("wrong").hint}`];
  if (first("unread")) return ["unread", `? No mistake found, but line ${first("unread").line} was not understood.`];
  if (!first("correct")) return ["", ""];
  return ["correct", finished ? "✓ All correct." : "✓ No mistakes so far."];
}

function summarise(kind, words) {
  const line = byId("summary");
  line.className = kind;
  if (line.textContent !== words) line.textContent = words; // or a screen reader would say it again
}

function verdict(row) {
  const [sign, name] = VERDICTS[row.verdict];
  const typed = paper.lines()[row.line - 1] ?? "";
  const understood = element("div", "understood sheet", typed);
  if (row.understood) understood.innerHTML = row.understood; // MathML, escaped by the server
  const message = element("p", "message", opened.has(typed) ? row.message ?? row.hint : row.hint);
  if (row.message && row.message !== row.hint && !opened.has(typed)) {
    message.append(" ", button("Show the values", () => {
      opened.add(typed);
      message.textContent = row.message;
      message.tabIndex = -1;
      message.focus();
    }));
  }
  const label = element("span", "verdict", `${sign} ${name}`);
  const item = element("li", row.verdict, button(`Line ${row.line}`, () => paper.goTo(row.line), "line"), understood, label);
  if (message.textContent && row.verdict !== "text") item.append(message);
  return item;
}

// Under each step that is shown, the student's own lines that answer to it.
function matchSteps() {
  for (const old of document.querySelectorAll(".yours")) old.remove();
  for (const step of document.querySelectorAll("#steps [data-step]")) {
    for (const row of rows.filter((row) => String(row.step) === step.dataset.step)) {
      const [sign, name] = VERDICTS[row.verdict];
      const label = element("span", "verdict", `${sign} Your line ${row.line}, ${name.toLowerCase()}: `);
      step.lastElementChild.append(element("p", `yours ${row.verdict}`, label, element("code", "", paper.lines()[row.line - 1])));
    }
  }
}

async function showSteps(count) {
  try {
    if (count && !steps.length) {
      steps = await (await ask("steps")).json();
      paper.query = { compare: true };
      paper.send();
    }
  } catch (error) {
    byId("progress").textContent = error.message;
    return;
  }
  const list = byId("steps");
  const shown = Math.min(count, steps.length);
  if (!shown) list.replaceChildren();
  for (const html of steps.slice(list.children.length, shown)) list.insertAdjacentHTML("beforeend", `<div>${html}</div>`);
  stepsShown.write(shown);
  byId("progress").textContent = shown ? `${shown} of ${steps.length}` : "";
  byId("hide-steps").hidden = !shown;
  const next = byId("next-step");
  const focused = document.activeElement === next;
  next.textContent = shown ? "Show the next step" : "Show the first step";
  next.hidden = shown > 0 && shown === steps.length;
  if (focused && next.hidden) byId("hide-steps").focus();
  matchSteps();
}

if (byId("steps")) {
  byId("next-step").addEventListener("click", async () => {
    await showSteps(byId("steps").children.length + 1);
    byId("progress").scrollIntoView({ block: "nearest" });
  });
  byId("hide-steps").addEventListener("click", () => showSteps(0).then(() => byId("next-step").focus()));
  showSteps(Number(stepsShown.read()));
}

byId("new-numbers")?.addEventListener("click", () => {
  const query = new URLSearchParams(location.search);
  query.set("variant", 1 + Math.floor(Math.random() * 99999));
  location.search = query;
});
