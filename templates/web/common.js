// What the student's page and the editor share. Users' text is only ever set as text.

export const byId = (id) => document.getElementById(id);

export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function button(words, action, className = "plain") {
  const made = element("button", className, words);
  made.type = "button";
  made.addEventListener("click", action);
  return made;
}

export class Refused extends Error {
  constructor(faults, passing) {
    super(faults.map((fault) => fault.message).join(" "));
    this.faults = faults;
    this.passing = passing;
  }
}

// Asks the server about the problem and student that this page's address names.
export async function ask(path, body, more = {}) {
  const query = new URLSearchParams({ ...Object.fromEntries(new URLSearchParams(location.search)), ...more });
  const options = body === undefined ? {} : { method: "POST", body };
  const response = await fetch(`${path}?${query}`, options).catch(() => null);
  if (response?.ok) return response;
  const refusal = await response?.json().catch(() => null);
  const faults = refusal?.faults ?? [{ line: null, message: "The server cannot be reached. Your draft is safe." }];
  throw new Refused(faults, !refusal || [429, 503].includes(response.status));
}

// Kept in this browser for this page. Private windows may refuse, and then nothing is kept.
export function kept(name) {
  const key = `worked:${location.pathname}${location.search}:${name}`;
  return {
    read() {
      try { return localStorage.getItem(key); } catch { return null; }
    },
    write(value) {
      try { localStorage.setItem(key, value); } catch { /* nothing is kept */ }
    },
  };
}

// A text box with numbered lines. After each pause in typing it is sent, one request at a time.
export class Paper {
  constructor(box, { path, query = {}, pause, answered, refused }) {
    Object.assign(this, { box, path, query, pause, answered, refused, marks: new Map(), draft: kept("draft") });
    box.value = this.draft.read() ?? box.value;
    box.addEventListener("input", () => this.changed());
    this.rule();
    this.send();
  }

  changed() {
    this.draft.write(this.box.value);
    this.rule();
    this.later(this.pause);
  }

  later(delay) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.send(), delay);
  }

  async send() {
    if (this.busy) return;
    const text = this.box.value;
    const query = this.query;
    this.busy = true;
    try {
      const answer = await (await ask(this.path, text, query)).json();
      if (text === this.box.value) this.answered(answer);
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      if (text === this.box.value) this.refused(error);
      if (error.passing) this.later(5000);
    } finally {
      this.busy = false;
      if (text !== this.box.value || query !== this.query) this.later(this.pause);
    }
  }

  lines() {
    return this.box.value.split("\n");
  }

  // Each mark is [line number, class, sign]. It goes as soon as its line is changed.
  mark(marks) {
    const lines = this.lines();
    this.marks = new Map(marks.map(([line, kind, sign]) => [line, { kind, sign, text: lines[line - 1] }]));
    this.rule();
  }

  rule() {
    const lines = this.lines();
    this.box.rows = Math.max(8, lines.length + 1);
    byId("gutter").replaceChildren(...lines.map((text, index) => {
      const mark = this.marks.get(index + 1);
      const { kind, sign } = mark?.text === text ? mark : { kind: "", sign: "" };
      return element("div", kind, element("b", "", sign), String(index + 1));
    }));
  }

  goTo(line) {
    const end = this.lines().slice(0, line).join("\n").length;
    this.box.focus();
    this.box.setSelectionRange(end, end);
  }
}
