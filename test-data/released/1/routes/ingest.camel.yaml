# The three ways in. Each hands one document at a time to direct:document, in document.camel.yaml.
# When a step fails, the document stays where it was and is tried again. docs/routes.md has all options.

# The files and folders named on the command line. They stay where they are.
- route:
    id: from-files
    from:
      uri: step:files
      steps:
        - to:
            uri: direct:document

# The --inbox folder. A file moves to one of the two folders when its route has ended.
- route:
    id: from-inbox
    from:
      uri: step:inbox
      parameters:
        done: .done
        failed: .failed
        settle: 1s # A file is taken when it has not changed for this long.
        patience: 15s # One that looks like a stalled copy is taken only after this long.
      steps:
        - to:
            uri: direct:document

# The topic step.in, record by record. The group's offset moves in the transaction of step:publish.
- route:
    id: from-topic
    from:
      uri: step:topic
      parameters:
        patience: 20m # How long a document's next chunk may take.
      steps:
        # Spools each chunk. Only a document's last chunk, or a plain record, goes further.
        - to:
            uri: step:join
        - to:
            uri: direct:document
