<container><rootfiles><rootfile full-path="book.opf"/></rootfiles></container>
