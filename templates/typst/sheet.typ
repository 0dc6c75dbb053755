<% include "commands.typ" %>

#set document(title: << title|string >>, date: datetime(year: 1970, month: 1, day: 1))
#set page(
  paper: "<< 'a4' if sheet.paper == 'a4' else 'us-letter' >>",
  margin: (x: << margin >>pt, top: 68pt, bottom: foot),
  header-ascent: 16pt,
  footer-descent: 20pt,
  footer: context align(center, text(9pt, str(here().page()))),
)
#let running-header = text(9pt, grid(
  columns: (62%, 36%), column-gutter: 2%, align: (left + bottom, right + bottom),
  << header[0]|prose(200) >>, << header[1]|prose(200) >>,
))
#let purpose = << sheet.purpose|prose >>
#let has-header = << 'true' if sheet.title or sheet.course or sheet.student else 'false' >>
#let title-block = <% if sheet.title or sheet.course or sheet.student %>title-lines(
  << sheet.course|prose >>, << sheet.title|prose(250) >>, purpose, << sheet.student|prose >>,
)<% else %>none<% endif %>


<% include "layouts/" ~ sheet.layout ~ ".typ" %>

<% import "blocks.typ" as blocks %>
<% for chapter, items in chapters %>
#chapter(
  label: << chapter.label|prose >>, number: << chapter.number|prose(100) >>,
  title: << chapter.title|prose(200) >>, topic: << chapter.topic|prose(200) >>,
  marks: << chapter.marks|prose >>, bookmark: << (chapter_name(chapter) or sheet.purpose)|string >>,
  first: << loop.first|lower >>, new-page: << page_each|lower >>,
)[
<< blocks.set_all(items) >>]
<% endfor %>
