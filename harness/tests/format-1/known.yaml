sls/cases/listed: The case is wrong on purpose.
