module runtime

go 1.19
