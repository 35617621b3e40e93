/**
 * The checks of every run: whether the mask folds the image, and whether the samples contradict
 * each other or the model. They look at the measured data, and so work for every method.
 */
package homotopymri.validation.checks;
