# The HTTP API and the page; docs/http.md describes them. Without this file, no port is opened.
# Before any route, a request passes the checks of its token or origin. With useBodyHandler: false, the body of a POST is
# then streamed into the spool, within the limits on size and number.

- route:
    id: http-convert
    from:
      uri: platform-http:/convert?httpMethodRestrict=POST&useBodyHandler=false
      steps:
        - to:
            uri: web:convert

- route:
    id: http-validate
    from:
      uri: platform-http:/validate?httpMethodRestrict=POST&useBodyHandler=false
      steps:
        - to:
            uri: web:validate

- route:
    id: http-pmi
    from:
      uri: platform-http:/pmi?httpMethodRestrict=POST&useBodyHandler=false
      steps:
        - to:
            uri: web:pmi

- route:
    id: http-products
    from:
      uri: platform-http:/products?httpMethodRestrict=POST&useBodyHandler=false
      steps:
        - to:
            uri: web:products

- route:
    id: http-submit
    from:
      uri: platform-http:/documents?httpMethodRestrict=POST&useBodyHandler=false
      steps:
        - to:
            uri: web:submit

- route:
    id: http-latest
    from:
      uri: platform-http:/documents?httpMethodRestrict=GET&useBodyHandler=false
      steps:
        - to:
            uri: web:latest

- route:
    id: http-health
    from:
      uri: platform-http:/health?httpMethodRestrict=GET&useBodyHandler=false
      steps:
        - to:
            uri: web:health

- route:
    id: http-metrics
    from:
      uri: platform-http:/metrics?httpMethodRestrict=GET&useBodyHandler=false
      steps:
        - to:
            uri: web:metrics

- route:
    id: http-openapi
    from:
      uri: platform-http:/openapi.json?httpMethodRestrict=GET&useBodyHandler=false
      steps:
        - to:
            uri: web:openapi

- route:
    id: http-page
    from:
      uri: platform-http:/?httpMethodRestrict=GET&useBodyHandler=false
      steps:
        - to:
            uri: web:page
