// Prints MuJoCo's inverse dynamics of a URDF at random states, one a line: the name, then the
// positions, speeds, accelerations and torques.
//
//   mujoco-torques NAME URDF STATES SEED
#include <mujoco/mujoco.h>
#include <stdio.h>
#include <stdlib.h>

static void draw(mjtNum *values, int count, double size) {
  for (int j = 0; j < count; j++) values[j] = (long)(size * (2000 * drand48() - 1000)) / 1000.0;
}

static void print(const mjtNum *values, int count) {
  for (int j = 0; j < count; j++) printf(",%.12g", values[j]);
}

int main(int argc, char **argv) {
  char error[500] = "usage: mujoco-torques NAME URDF STATES SEED";
  mjModel *model = argc == 5 ? mj_loadXML(argv[2], NULL, error, sizeof error) : NULL;
  if (!model) {
    fprintf(stderr, "%s\n", error);
    return 2;
  }
  // Rigid bodies alone: no contacts, joint stops or damping.
  model->opt.disableflags |= mjDSBL_CONSTRAINT | mjDSBL_PASSIVE;
  mjData *data = mj_makeData(model);
  srand48(atol(argv[4]));
  for (int state = 0; state < atoi(argv[3]); state++) {
    draw(data->qpos, model->nv, 3.14);
    draw(data->qvel, model->nv, 3);
    draw(data->qacc, model->nv, 5);
    mj_inverse(model, data);
    printf("%s", argv[1]);
    print(data->qpos, model->nv);
    print(data->qvel, model->nv);
    print(data->qacc, model->nv);
    print(data->qfrc_inverse, model->nv);
    printf("\n");
  }
  return 0;
}
