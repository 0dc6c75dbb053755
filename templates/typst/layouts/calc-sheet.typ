// A boxed head on every page, whose Page No. counts within the problem.
#let part(level, words, name) = if level == 0 {
  headed(16pt, text(12pt, words), bookmark: mark(2, name))
} else if level == 1 {
  headed(13pt, words, bookmark: mark(2, name))
} else {
  headed(11pt, emph(words))
}

#let chapter(label: [], number: [], title: [], topic: [], marks: [], bookmark: "", first: false, new-page: true, body) = {
  let head(page-number) = block(width: 100%, stroke: 0.8pt, inset: (x: 9pt, y: 6pt), {
    block(below: 3pt, marked(text(12pt, weight: "bold", purpose), marks))
    block(below: 3pt, strong[Topic: #topic])
    marked(strong(if number != [] [Problem Number: #number] else if title != [] [Problem: #title] else []), strong[Page No. #page-number])
  })
  context page(
    margin: (x: << margin >>pt, bottom: foot, top: 66pt + measure(head[99], width: << text_width >>pt).height),
    header: {
      if has-header { block(below: 4pt, running-header) }
      head(context counter(page).display())
    },
    header-ascent: 12pt,
    {
      block(sticky: true, mark(1, bookmark) + if number != [] { text(12pt, weight: "bold", title) })
      body
    },
  )
  counter(page).update(1)
}
