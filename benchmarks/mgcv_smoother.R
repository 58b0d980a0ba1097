# Fits the adaptive P-spline with mgcv. Usage: Rscript mgcv_smoother.R CURVES.csv FITS.csv CORES
# Prints the elapsed seconds of the fits alone, without R's start, the loading of mgcv and the files.
suppressMessages(library(mgcv))
arguments <- commandArgs(trailingOnly = TRUE)
cells <- read.csv(arguments[1])
curves <- split(cells, cells$curve)

fit_curve <- function(curve) {
  started <- proc.time()
  fit <- tryCatch(
    suppressWarnings(gam(deaths ~ s(age, bs = "ad", k = 40) + offset(log(exposure)), family = poisson, data = curve)),
    error = function(error) NULL
  )
  spent <- proc.time() - started
  failed <- is.null(fit)
  data.frame(
    curve = curve$curve,
    age = curve$age,
    rate = if (failed) NaN else fitted(fit) / curve$exposure,
    criterion = if (failed) NaN else deviance(fit) + 2 * sum(fit$edf),
    edf = if (failed) NaN else sum(fit$edf),
    cpu_seconds = spent[["user.self"]] + spent[["sys.self"]]
  )
}

invisible(fit_curve(curves[[1]]))  # the first call loads code, which is no part of a fit
elapsed <- system.time(fits <- parallel::mclapply(curves, fit_curve, mc.cores = as.integer(arguments[3])))
write.csv(do.call(rbind, fits), arguments[2], row.names = FALSE, na = "nan")
cat(elapsed[["elapsed"]], "\n")
