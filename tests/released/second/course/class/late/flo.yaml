{file: ../../ends-in-b.yaml}
