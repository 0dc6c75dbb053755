// Plain headings, prose and indented equations.
#set page(header: context if here().page() > 1 { running-header })

#let part(level, words, name) = if level == 1 {
  block(above: 14pt, sticky: true, mark(2, name) + text(12pt, weight: "bold", words))
} else {
  block(above: 11pt, sticky: true, text(weight: "bold", words))
}

#let chapter(label: [], number: [], title: [], topic: [], marks: [], bookmark: "", first: false, new-page: false, body) = {
  if first { title-block } else if new-page { pagebreak(weak: true) }
  let name = (label, title).filter(words => words != []).join(h(1em))
  block(above: 26pt, sticky: true, mark(1, bookmark) + marked(text(14.3pt, weight: "bold", name), marks))
  body
}
