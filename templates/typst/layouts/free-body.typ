// Each problem under a rule, with its free bodies named.
#set page(header: context if here().page() > 1 { running-header })

#let part(level, words, name) = if level == 0 {
  block(above: 12pt, sticky: true, line(length: 100%, stroke: 0.4pt))
  headed(5pt, text(12pt, words), bookmark: mark(2, name))
} else if level == 1 {
  headed(13pt, words, bookmark: mark(2, name))
} else {
  headed(11pt, emph(words))
}

#let chapter(label: [], number: [], title: [], topic: [], marks: [], bookmark: "", first: false, new-page: false, body) = {
  if first { title-block } else if new-page { pagebreak(weak: true) }
  let name = if label == [] { strong(title) } else { strong(label) + h(1em) + title }
  block(
    above: 26pt, sticky: true, width: 100%, inset: (top: 6pt), stroke: (top: 1.2pt),
    mark(1, bookmark) + marked(text(12pt, name), marks),
  )
  body
}
