module packets

go 1.22
