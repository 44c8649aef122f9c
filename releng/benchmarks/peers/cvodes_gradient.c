/*
 * The derivative of the paper's misfit for patient 1 by the control on each of 363 days, with
 * SUNDIALS CVODES 6: a checkpointed forward solve, then the adjoint with a quadrature.
 *
 * Usage: cvodes_gradient adams|bdf TOLERANCE REPEATS
 * Prints the fastest of the repeats in milliseconds, then the derivative, a cell a line.
 */
#include <cvodes/cvodes.h>
#include <math.h>
#include <nvector/nvector_serial.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunmatrix/sunmatrix_dense.h>
#include <time.h>

enum { CELLS = 363, VISITS = 8 };
static const double S = 1e4, MU = 0.01, BETA = 2.4e-8, D = 0.26, C = 2.4, RHO = 1e3;
static const double DAYS[VISITS] = {0, 7, 14, 21, 28, 35, 182, 363};
static const double LOG_V[VISITS] = {0, 5.5, 7.75, 6.5, 5.5, 5.3, 4.5, 5.1};
static const double CD4[VISITS] = {1125, 825, 675, 525, 540, 525, 550, 600};
static double log_cells[VISITS];
static double control[CELLS];

#define CHECK(call)                             \
  if ((call) < 0) {                             \
    fprintf(stderr, "%s has failed.\n", #call); \
    exit(1);                                    \
  }

static double death(double t) { return D * control[t < 0 ? 0 : t >= CELLS ? CELLS - 1 : (int)t]; }

static double data(const double *values, double t) {
  int i = 0;
  while (i < VISITS - 2 && t > DAYS[i + 1]) {
    i++;
  }
  return values[i] + (values[i + 1] - values[i]) * (t - DAYS[i]) / (DAYS[i + 1] - DAYS[i]);
}

static void jacobian(double t, const double *x, double j[3][3]) {
  double rows[3][3] = {{-BETA * x[2] - MU, 0, -BETA * x[0]},
                       {BETA * x[2], -death(t), BETA * x[0]},
                       {-BETA * x[2], RHO, -BETA * x[0] - C}};
  memcpy(j, rows, sizeof rows);
}

static int rates(double t, N_Vector y, N_Vector out, void *unused) {
  double *x = NV_DATA_S(y), *f = NV_DATA_S(out), infection = BETA * x[0] * x[2];
  f[0] = S - infection - MU * x[0];
  f[1] = infection - death(t) * x[1];
  f[2] = RHO * x[1] - infection - C * x[2];
  return 0;
}

static int fill(double t, N_Vector y, SUNMatrix out, int adjoint) {
  double j[3][3];
  jacobian(t, NV_DATA_S(y), j);
  for (int r = 0; r < 3; r++) {
    for (int c = 0; c < 3; c++) {
      SM_ELEMENT_D(out, r, c) = adjoint ? -j[c][r] : j[r][c];
    }
  }
  return 0;
}

static int rates_jacobian(double t, N_Vector y, N_Vector f, SUNMatrix out, void *unused, N_Vector a,
                          N_Vector b, N_Vector c) {
  return fill(t, y, out, 0);
}

static int adjoint(double t, N_Vector y, N_Vector lambda, N_Vector out, void *unused) {
  double *x = NV_DATA_S(y), *l = NV_DATA_S(lambda), j[3][3];
  double cells = (log10(x[0] + x[1]) - data(log_cells, t)) / ((x[0] + x[1]) * M_LN10);
  double misfit[3] = {cells, cells, (log10(x[2]) - data(LOG_V, t)) / (x[2] * M_LN10)};
  jacobian(t, x, j);
  for (int i = 0; i < 3; i++) {
    NV_Ith_S(out, i) = -(l[0] * j[0][i] + l[1] * j[1][i] + l[2] * j[2][i]) - misfit[i];
  }
  return 0;
}

static int adjoint_jacobian(double t, N_Vector y, N_Vector lambda, N_Vector f, SUNMatrix out,
                            void *unused, N_Vector a, N_Vector b, N_Vector c) {
  return fill(t, y, out, 1);
}

static int by_control(double t, N_Vector y, N_Vector lambda, N_Vector out, void *unused) {
  NV_Ith_S(out, 0) = D * NV_Ith_S(y, 1) * NV_Ith_S(lambda, 1);
  return 0;
}

static void gradient(SUNContext context, int method, double tolerance, double *out) {
  N_Vector y = N_VNew_Serial(3, context), lambda = N_VClone(y), sum = N_VNew_Serial(1, context);
  SUNMatrix m = SUNDenseMatrix(3, 3, context), mb = SUNDenseMatrix(3, 3, context);
  SUNLinearSolver ls = SUNLinSol_Dense(y, m, context), lsb = SUNLinSol_Dense(y, mb, context);
  NV_Ith_S(y, 0) = 1125000;
  NV_Ith_S(y, 1) = 0;
  NV_Ith_S(y, 2) = 1;
  N_VConst(0, lambda);
  N_VConst(0, sum);
  double t, before = 0;
  int checkpoints, back;
  void *solver = CVodeCreate(method, context);
  CHECK(CVodeInit(solver, rates, 0, y));
  CHECK(CVodeSStolerances(solver, tolerance, 1e-3 * tolerance));
  CHECK(CVodeSetLinearSolver(solver, ls, m));
  CHECK(CVodeSetJacFn(solver, rates_jacobian));
  CHECK(CVodeSetMaxNumSteps(solver, -1));
  /* Room for all steps, so that no stretch is solved twice. */
  CHECK(CVodeAdjInit(solver, tolerance < 1e-8 ? 100000 : tolerance < 1e-5 ? 8000 : 3000, CV_HERMITE));
  CHECK(CVodeF(solver, CELLS, y, &t, CV_NORMAL, &checkpoints));
  CHECK(CVodeCreateB(solver, method, &back));
  CHECK(CVodeInitB(solver, back, adjoint, CELLS, lambda));
  /* The adjoint is about one over the states, which reach 1e8. */
  CHECK(CVodeSStolerancesB(solver, back, tolerance, 1e-8 * tolerance));
  CHECK(CVodeSetLinearSolverB(solver, back, lsb, mb));
  CHECK(CVodeSetJacFnB(solver, back, adjoint_jacobian));
  CHECK(CVodeSetMaxNumStepsB(solver, back, -1));
  CHECK(CVodeQuadInitB(solver, back, by_control, sum));
  for (int cell = CELLS - 1; cell >= 0; cell--) {
    CHECK(CVodeB(solver, cell, CV_NORMAL));
    CHECK(CVodeGetQuadB(solver, back, &t, sum));
    out[cell] = NV_Ith_S(sum, 0) - before;
    before = NV_Ith_S(sum, 0);
  }
  CVodeFree(&solver);
  SUNLinSolFree(ls);
  SUNLinSolFree(lsb);
  SUNMatDestroy(m);
  SUNMatDestroy(mb);
  N_VDestroy(y);
  N_VDestroy(lambda);
  N_VDestroy(sum);
}

static double milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return 1e3 * now.tv_sec + 1e-6 * now.tv_nsec;
}

int main(int argc, char **argv) {
  if (argc != 4) {
    fprintf(stderr, "Usage: cvodes_gradient adams|bdf TOLERANCE REPEATS\n");
    return 2;
  }
  for (int i = 0; i < VISITS; i++) {
    log_cells[i] = log10(1000 * CD4[i]);
  }
  for (int cell = 0; cell < CELLS; cell++) {
    control[cell] = 3 + 1.5 * sin(cell / 5.0);
  }
  SUNContext context;
  CHECK(SUNContext_Create(NULL, &context));
  double out[CELLS], fastest = INFINITY;
  int repeats = atoi(argv[3]);
  do {
    double begun = milliseconds();
    gradient(context, strcmp(argv[1], "bdf") == 0 ? CV_BDF : CV_ADAMS, atof(argv[2]), out);
    fastest = fmin(fastest, milliseconds() - begun);
  } while (--repeats > 0);
  printf("%g\n", fastest);
  for (int cell = 0; cell < CELLS; cell++) {
    printf("%.15g\n", out[cell]);
  }
  SUNContext_Free(&context);
  return 0;
}
