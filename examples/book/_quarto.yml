project:
  type: book

book:
  title: How an eye is lost and won
  subtitle: An example of BCM Lab's figures in Quarto
  author: BCM Lab
  chapters:
    - index.qmd
    - treatment.qmd

format:
  html: default
  docx: default
  typst: default
