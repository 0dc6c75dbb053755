// Plain headings, prose and indented equations.
#set page(header: context if here().page() > 1 { running-header })

#let part(level, words, name) = if level == 0 {
  headed(16pt, text(13pt, words), bookmark: mark(2, name))
} else if level == 1 {
  headed(14pt, text(12pt, words), bookmark: mark(2, name))
} else {
  headed(11pt, words)
}

#let chapter(label: [], number: [], title: [], topic: [], marks: [], bookmark: "", first: false, new-page: false, body) = {
  if first { title-block } else if new-page { pagebreak(weak: true) }
  let name = (label, title).filter(words => words != []).join(h(1em))
  block(above: 26pt, sticky: true, mark(1, bookmark) + marked(text(14.3pt, weight: "bold", name), marks))
  body
}
