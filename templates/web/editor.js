import { Paper, ask, button, byId, element } from "./common.js";

const source = byId("source");
const paper = new Paper(source, {
  path: "preview",
  pause: 500,
  answered({ title, html, layout }) {
    byId("sheet-title").textContent = title;
    byId("preview").innerHTML = html; // escaped by the server
    byId("preview").className = `sheet ${layout}`;
    showFaults([]);
  },
  refused(error) {
    byId("preview").classList.add("stale");
    showFaults(error.faults);
  },
});

function showFaults(faults) {
  paper.mark(faults.filter((fault) => fault.line).map((fault) => [fault.line, "wrong", "✗"]));
  byId("faults").replaceChildren(...faults.map(({ line, message }) => {
    const place = line ? [button(`Line ${line}`, () => paper.goTo(line)), ": "] : [];
    return element("p", "wrong", "✗ ", ...place, message);
  }));
}

async function save(format) {
  try {
    const file = format === "yaml"
      ? new Blob([source.value], { type: "application/yaml" })
      : await (await ask("export", source.value, { format })).blob();
    const link = Object.assign(element("a", ""), { href: URL.createObjectURL(file), download: `problem.${format}` });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  } catch (error) {
    showFaults(error.faults);
  }
}

for (const control of document.querySelectorAll("[data-format]")) {
  control.addEventListener("click", () => save(control.dataset.format));
}

byId("start-again").addEventListener("click", () => {
  if (source.value === source.defaultValue || confirm("Discard your draft?")) {
    source.value = source.defaultValue;
    paper.changed();
  }
});
